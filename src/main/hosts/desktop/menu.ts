import { Menu, type MenuItemConstructorOptions } from 'electron';
import { MENUS, type MenuItem } from '../../../shared/api/desktop';

const SEPARATOR = { type: 'separator' } as const;
const isMac = process.platform === 'darwin';

/** What the system does by itself, after the window's own commands. */
const ROLES: Partial<Record<MenuItem['menu'], MenuItemConstructorOptions[]>> = {
  File: isMac ? [] : [SEPARATOR, { role: 'quit' }],
  // For text that is being typed. On a Mac its keys work only through these.
  Edit: [SEPARATOR, { label: 'Text', role: 'editMenu' }],
  View: [
    SEPARATOR,
    { role: 'zoomIn' },
    { role: 'zoomOut' },
    { role: 'resetZoom' },
    { role: 'togglefullscreen' },
  ],
};

/** The native menu, made of the window's commands so that the two cannot differ. */
export function setMenu(items: MenuItem[], run: (id: string) => void): void {
  const menus = MENUS.map((menu): MenuItemConstructorOptions => {
    const own = items.filter((item) => item.menu === menu);
    const submenu = own.flatMap(({ id, label, group, accelerator, enabled, checked }, k) => [
      ...(k > 0 && own[k - 1].group !== group ? [SEPARATOR] : []),
      {
        id,
        label,
        enabled,
        checked,
        type: checked === undefined ? ('normal' as const) : ('checkbox' as const),
        accelerator,
        // The page handles keys, in both hosts. The menu only shows them.
        registerAccelerator: false,
        click: () => run(id),
      },
    ]);
    return { label: `&${menu}`, submenu: [...submenu, ...(ROLES[menu] ?? [])] };
  });
  Menu.setApplicationMenu(Menu.buildFromTemplate(isMac ? [{ role: 'appMenu' }, ...menus] : menus));
}
