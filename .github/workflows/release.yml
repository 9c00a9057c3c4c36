# With changesets pending, this opens a pull request that bumps the versions. Once that is merged,
# it publishes each package whose version is new.
name: Release
on:
  workflow_run:
    workflows: [CI]
    types: [completed]
    branches: [main]
concurrency: release
permissions:
  contents: write
  pull-requests: write
jobs:
  release:
    if: github.event.workflow_run.conclusion == 'success' && github.event.workflow_run.event == 'push'
    runs-on: ubuntu-latest
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v4
        with:
          ref: main
          fetch-depth: 0
      - name: Release only the commit that CI passed
        run: test "$(git rev-parse HEAD)" = "${{ github.event.workflow_run.head_sha }}"
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: npm install --global --loglevel=warn "$(node -p "require('./package.json').packageManager")"
      - run: pnpm run setup
      - uses: changesets/action@v1
        id: changesets
        with:
          version: pnpm run release:version
          publish: pnpm run release:publish
        env:
          GITHUB_TOKEN: ${{ secrets.GITHUB_TOKEN }}
          NPM_TOKEN: ${{ secrets.NPM_TOKEN }}
      # The wheel has the façade's version, and is uploaded only when that version is new.
      - uses: actions/setup-python@v5
        if: steps.changesets.outputs.hasChangesets == 'false'
        with:
          python-version: '3.12'
      - name: Publish the wheel
        if: steps.changesets.outputs.hasChangesets == 'false'
        run: |
          python -m pip install twine
          python -m pip wheel --no-deps --wheel-dir "$RUNNER_TEMP/wheel" ./packages/python
          python -m twine upload --non-interactive --skip-existing "$RUNNER_TEMP"/wheel/*.whl
        env:
          TWINE_USERNAME: __token__
          TWINE_PASSWORD: ${{ secrets.PYPI_TOKEN }}
