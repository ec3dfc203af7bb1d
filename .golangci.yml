version: "2"
run:
  allow-parallel-runners: true
linters:
  default: standard
  enable:
    - bodyclose
    - copyloopvar
    - depguard
    - errorlint
    - gocritic
    - intrange
    - misspell
    - nolintlint
    - revive
    - unconvert
    - unparam
    - usestdlibvars
    - wastedassign
  settings:
    # Imports run one way: base, the solver, maths, the paper, analysis, draw, core/scene, dist, app.
    # Each rule keeps one layer out of those before it. Any may use core/knapsack, and tests may import anything.
    depguard:
      rules:
        solver:
          files: ["**/internal/base/**", "!$test"]
          deny:
            - pkg: knapfront/core/frontier
            - pkg: knapfront/core/adjacency
            - pkg: knapfront/core/report
            - pkg: knapfront/core/format
        maths:
          files: ["**/core/{internal,knapsack,frontier,adjacency,report,format}/**", "**/internal/base/**", "!$test"]
          deny:
            - pkg: knapfront/internal/maths
        paper:
          files: ["**/core/{internal,knapsack,frontier,adjacency,report,format}/**", "**/internal/{base,maths}/**", "!$test"]
          deny:
            - pkg: knapfront/core/theory
            - pkg: knapfront/core/trace
            - pkg: knapfront/core/lift
        analysis:
          files: ["**/core/{internal,knapsack,frontier,adjacency,report,format,theory,trace,lift}/**", "**/internal/{base,maths}/**", "!$test"]
          deny:
            - pkg: knapfront/internal/analysis
        draw:
          files: ["**/core/{internal,knapsack,frontier,adjacency,report,format,theory,trace,lift}/**", "**/internal/{base,maths,analysis}/**", "!$test"]
          deny:
            - pkg: knapfront/internal/draw
        scene:
          files: ["**/core/{internal,knapsack,frontier,adjacency,report,format,theory,trace,lift}/**", "**/internal/{base,maths,analysis,draw}/**", "!$test"]
          deny:
            - pkg: knapfront/core/scene
        dist:
          files: ["**/core/{internal,knapsack,frontier,adjacency,report,format,theory,trace,lift,scene}/**", "**/internal/{base,maths,analysis,draw}/**", "!$test"]
          deny:
            - pkg: knapfront/internal/dist
        app:
          files: ["**/core/{internal,knapsack,frontier,adjacency,report,format,theory,trace,lift,scene}/**", "**/internal/{base,maths,analysis,draw,dist}/**", "!$test"]
          deny:
            - pkg: knapfront/internal/app
        testkit:
          files: ["**/{cmd,core,internal,wasm,web}/**", "!**/{testkit,tooltest}/**", "!$test"]
          deny:
            - pkg: knapfront/internal/testkit
    misspell:
      locale: UK
      # Only prose is British: CSS, SVG, TikZ and Go's libraries spell their keywords the American way.
      mode: restricted
      ignore-rules:
        - color
    nolintlint:
      require-explanation: true
      require-specific: true
    revive:
      rules:
        - name: context-as-argument
        - name: error-naming
        - name: error-return
        - name: errorf
        - name: exported
        - name: increment-decrement
        - name: indent-error-flow
        - name: package-comments
        - name: range
        - name: receiver-naming
        - name: superfluous-else
        - name: unreachable-code
        - name: unused-parameter
        - name: var-declaration
        - name: var-naming
  exclusions:
    presets:
      - std-error-handling
    paths:
      - node_modules
formatters:
  enable:
    - gofmt
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
