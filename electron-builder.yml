appId: app.logdeck.desktop
artifactName: ${name}-${version}-${os}-${arch}.${ext}
directories:
  buildResources: resources/icons
publish: null

files:
  - out/{main,preload,renderer}/**
extraResources:
  - { from: LICENSE, to: LICENSE.txt }
  - { from: out/THIRD-PARTY-NOTICES.txt, to: THIRD-PARTY-NOTICES.txt }
# Plain files, which workers, the capture process and the native serial module load as on Node.
asar: false
# serialport ships Node-API binaries, which fit every Electron.
npmRebuild: false

fileAssociations:
  - ext: binlog
    name: PIP binary log
    description: PIP binary log
    mimeType: application/x-binlog
    role: Viewer

linux:
  target: [AppImage, deb]
  icon: resources/icons
  category: Development
  syncDesktopName: true
  maintainer: The Logdeck authors
win:
  target: [nsis]
nsis:
  oneClick: false
  # electron-builder registers file types for the whole machine only.
  perMachine: true
mac:
  target: [dmg]
  # Ad hoc: macOS calls an app with no signature damaged. With a certificate, override both.
  identity: '-'
  hardenedRuntime: false
  category: public.app-category.developer-tools
