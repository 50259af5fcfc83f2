version: "2"

linters:
  default: standard
  enable: [bodyclose, depguard, errorlint, gocritic, noctx, revive, rowserrcheck, unconvert, unparam]
  settings:
    depguard:
      rules:
        policy-is-pure:
          files: ["**/internal/policy/**"]
          deny:
            - { pkg: bailiwick/ent, desc: rules read only the snapshot }
            - { pkg: bailiwick/internal/store, desc: rules read only the snapshot }
            - { pkg: database/sql, desc: rules read only the snapshot }
            - { pkg: net/http, desc: rules know no route }
        resolvers-only-call-services:
          files: ["**/resolvers/**"]
          deny:
            - { pkg: bailiwick/ent, desc: only services read and write }
            - { pkg: bailiwick/internal/store, desc: only services read and write }
    staticcheck:
      dot-import-whitelist: [bailiwick/internal/testkit]
  exclusions:
    generated: strict
    rules:
      # The schema describes these methods and aliases.
      - { path: graph/model/, linters: [revive], text: "exported (method|type \\w+(Connection|Edge) )" }
      - { path: _test\.go, linters: [revive], text: "dot-imports" }

formatters:
  enable: [gofmt]
  exclusions:
    generated: strict

issues:
  max-issues-per-linter: 0
  max-same-issues: 0
