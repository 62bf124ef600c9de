packages:
  - packages/*
  - playground/*
  - test

# Their binaries come in optional packages, so none of these needs its install script.
allowBuilds:
  '@parcel/watcher': false
  '@swc/core': false
  core-js: false
  esbuild: false

# Only Blockly's entry for Node needs jsdom, and no test uses that.
packageExtensions:
  blockly:
    peerDependenciesMeta:
      jsdom:
        optional: true

# The oldest Vite 7 is tested on the oldest Rollup that it allows.
overrides:
  vite@7.0.0>rollup: 4.40.0
