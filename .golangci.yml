version: "2"
linters:
  default: standard
  enable:
    - copyloopvar
    - errorlint
    - exhaustive
    - gochecksumtype
    - gocritic
    - intrange
    - misspell
    - nolintlint
    - revive
    - unconvert
    - unparam
  settings:
    # A form that a switch forgets must fail here, so "default" stands for none.
    gochecksumtype:
      default-signifies-exhaustive: false
      include-shared-interfaces: true
    exhaustive:
      check: [switch, mapliteral]
      # That leaves the enumerations of the core, and RDD's keywords. The others are tokens, IDs and the like.
      ignore-types: ^(reflect|rddplayground/internal/(base|rdf|sparql|translate|check|reason|derive|engine|present|site))[./]
      default-signifies-exhaustive: false
  exclusions:
    rules:
      # To the parser, a keyword that has no case is a syntax error or takes no arguments.
      - path: internal/rdd/(parser|statements)\.go
        linters: [exhaustive]
      # Tables of test cases read best without field names.
      - path: _test\.go
        linters: [govet]
        text: "composites:"
formatters:
  enable:
    - gofmt
    - goimports
  settings:
    goimports:
      local-prefixes: [rddplayground]
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
run:
  allow-parallel-runners: true
