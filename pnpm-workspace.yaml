packages:
  - packages/*
  - apps/*
  - tools/*

# These ship their binaries as packages and need no install script.
ignoredBuiltDependencies:
  - '@parcel/watcher'
  - '@swc/core'
  - esbuild
  - unrs-resolver
