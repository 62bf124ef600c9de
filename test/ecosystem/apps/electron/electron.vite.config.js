import mapchain from 'mapchain';

// This stands in for the installed Electron, whose version chooses the targets.
process.env.ELECTRON_MAJOR_VER = '44';

const withMapchain = () => ({ plugins: [mapchain(JSON.parse(process.env.MAPCHAIN_OPTIONS))] });

export default { main: withMapchain(), renderer: withMapchain() };
