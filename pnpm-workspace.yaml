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
