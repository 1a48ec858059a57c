# Builds every package for a tag. Publishing them is left to a person, and the packages for the platforms must go out first.
name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

jobs:
  portable:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x
      - run: dotnet pack -c Release -o packages
      # Without a platform, this is the small package that points to those of the next job.
      - run: dotnet pack src/FinalNewline.Tool -c Release -p:Native=true -o packages
      - uses: actions/upload-artifact@v4
        with:
          name: portable
          path: packages

  native:
    strategy:
      matrix:
        include:
          - { os: ubuntu-22.04, rid: linux-x64 }
          - { os: ubuntu-22.04-arm, rid: linux-arm64 }
          - { os: macos-latest, rid: osx-x64 }
          - { os: macos-latest, rid: osx-arm64 }
          - { os: windows-latest, rid: win-x64 }
          - { os: windows-latest, rid: win-arm64 }
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x
      - run: dotnet pack src/FinalNewline.Tool -c Release -r ${{ matrix.rid }} -p:Native=true -o packages
      - run: dotnet publish src/FinalNewline.Tool -c Release -r ${{ matrix.rid }} -p:Native=true -o packages/${{ matrix.rid }}
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.rid }}
          path: packages
