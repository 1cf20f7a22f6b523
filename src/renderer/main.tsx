import '@fontsource-variable/inter/wght.css';
import '@fontsource-variable/jetbrains-mono/wght.css';
import 'uplot/dist/uPlot.min.css';
import './ui/tokens.css';
import './ui/base.css';
import { createRoot } from 'react-dom/client';
import { followEngine } from './engine/state';
import { App } from './shell/App';

await followEngine();
createRoot(document.getElementById('root')!).render(<App />);
