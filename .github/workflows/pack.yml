name: Pack

on:
  push:
    tags: ["v[0-9]*"]

permissions:
  contents: read

jobs:
  pack:
    runs-on: ubuntu-latest
    timeout-minutes: 25
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x
      - run: bash .ci/run
      - run: dotnet pack -c Release -o artifacts/packages -p:Version="${GITHUB_REF_NAME#v}" -p:ContinuousIntegrationBuild=true
      - uses: actions/upload-artifact@v4
        with:
          name: packages
          path: artifacts/packages
