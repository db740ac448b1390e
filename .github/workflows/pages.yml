# Builds the site and publishes it with GitHub Pages. docs/browser.md says how to turn that on.
name: Pages

on:
  push:
    branches: [main]
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: pages

jobs:
  build:
    # Until it is turned on, a push leaves it alone, and so does not fail.
    if: github.event_name == 'workflow_dispatch' || vars.PUBLISH_PAGES == 'true'
    runs-on: ubuntu-latest
    # scripts/web builds its libraries from Debian's source packages.
    container: debian:12
    timeout-minutes: 45
    permissions:
      contents: read
      pages: read
    steps:
      - name: Install what the actions need
        run: apt-get update && apt-get install -y --no-install-recommends ca-certificates git
      - uses: actions/checkout@v4
      - id: pages
        uses: actions/configure-pages@v5
      - name: Build the site, with the one file beside it
        env:
          SQUAREPACK_ADDRESS: ${{ steps.pages.outputs.base_url }}
        run: |
          scripts/web
          cp build/squarepack.html build/web/
      - uses: actions/upload-pages-artifact@v3
        with:
          path: build/web

  publish:
    needs: build
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v4
