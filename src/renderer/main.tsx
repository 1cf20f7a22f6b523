import '@fontsource-variable/inter/wght.css';
import '@fontsource-variable/jetbrains-mono/wght.css';
import 'uplot/dist/uPlot.min.css';
import './kit/controls/tokens.css';
import './kit/controls/base.css';
import { createRoot } from 'react-dom/client';
import { followEngine } from './kit/engine/state';
import { App } from './app/App';

await followEngine();
createRoot(document.getElementById('root')!).render(<App />);
