packages:
  - packages/*
  - apps/*
  - scripts
  - tests
