import { existsSync, readdirSync, realpathSync, renameSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';

/**
 * For `npm install --global git+URL`, npm prepares its clone with a second install that is global
 * too. That one sets aside the folder which the first is filling, and leaves a link to the clone,
 * which is then deleted. This puts the folder back.
 */
export function undoGlobalLink(clone) {
  const { npm_config_global, npm_config_global_prefix, npm_package_name: name } = process.env;
  if (npm_config_global !== 'true' || !process.env._PACOTE_NO_PREPARE_) return;
  const folder = join(
    npm_config_global_prefix,
    process.platform === 'win32' ? '' : 'lib',
    'node_modules',
  );
  const link = join(folder, name);
  if (!existsSync(link) || realpathSync(link) !== realpathSync(clone)) return;
  const setAside = readdirSync(folder).find((entry) => entry.startsWith(`.${name}-`));
  if (!setAside) return;
  unlinkSync(link);
  renameSync(join(folder, setAside), link);
}
