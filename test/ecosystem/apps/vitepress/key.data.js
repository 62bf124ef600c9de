export default { load: () => 'k-server-only'.length };
