packages:
  - '*'

# None of these needs its install script.
allowBuilds:
  core-js: false
  esbuild: false
