version: "2"

linters:
  default: standard
  enable: [bodyclose, depguard, errorlint, forbidigo, gocritic, lll, noctx, revive, rowserrcheck, unconvert, unparam]
  settings:
    depguard:
      rules:
        # Each folder of internal/ imports only those after it: app, api, service, store, external, authz, format, base.
        api:
          files: ["**/internal/api/**", "!$test"]
          list-mode: lax
          deny: [{ pkg: bailiwick/, desc: imports point one way; see docs/architecture.md }]
          allow:
            - bailiwick/internal/api/
            - bailiwick/internal/service/
            - bailiwick/internal/store/
            - bailiwick/internal/external/
            - bailiwick/internal/authz/
            - bailiwick/internal/format/
            - bailiwick/internal/base/
            - bailiwick/graph
            - bailiwick/resolvers
            - bailiwick/console
        service:
          files: ["**/internal/service/**", "!$test"]
          list-mode: lax
          deny: [{ pkg: bailiwick/, desc: imports point one way; see docs/architecture.md }]
          allow:
            - bailiwick/internal/service/
            - bailiwick/internal/store/
            - bailiwick/internal/external/
            - bailiwick/internal/authz/
            - bailiwick/internal/format/
            - bailiwick/internal/base/
            - bailiwick/ent
        store:
          files: ["**/internal/store/**", "!$test"]
          list-mode: lax
          deny: [{ pkg: bailiwick/, desc: imports point one way; see docs/architecture.md }]
          allow:
            - bailiwick/internal/store/
            - bailiwick/internal/external/
            - bailiwick/internal/authz/
            - bailiwick/internal/format/
            - bailiwick/internal/base/
            - bailiwick/ent
        external:
          files: ["**/internal/external/**", "!$test"]
          list-mode: lax
          deny: [{ pkg: bailiwick/, desc: imports point one way; see docs/architecture.md }]
          allow:
            - bailiwick/internal/external/
            - bailiwick/internal/authz/
            - bailiwick/internal/format/
            - bailiwick/internal/base/
        authz:
          files: ["**/internal/authz/**", "!$test"]
          list-mode: lax
          deny: [{ pkg: bailiwick/, desc: imports point one way; see docs/architecture.md }]
          allow:
            - bailiwick/internal/authz/
            - bailiwick/internal/format/
            - bailiwick/internal/base/
        format:
          files: ["**/internal/format/**", "!$test"]
          list-mode: lax
          deny: [{ pkg: bailiwick/, desc: imports point one way; see docs/architecture.md }]
          allow:
            - bailiwick/internal/format/
            - bailiwick/internal/base/
        base:
          files: ["**/internal/base/**", "!$test"]
          list-mode: lax
          deny: [{ pkg: bailiwick/, desc: imports point one way; see docs/architecture.md }]
          allow:
            - bailiwick/internal/base/
        # Within authz: capability, policy, rights, snapshot.
        policy:
          files: ["**/internal/authz/policy/**"]
          deny:
            - { pkg: bailiwick/internal/authz/capability, desc: it is a layer above }
        rights:
          files: ["**/internal/authz/rights/**"]
          deny:
            - { pkg: bailiwick/internal/authz/capability, desc: it is a layer above }
            - { pkg: bailiwick/internal/authz/policy, desc: it is a layer above }
        snapshot:
          files: ["**/internal/authz/snapshot/**"]
          deny:
            - { pkg: bailiwick/internal/authz/capability, desc: it is a layer above }
            - { pkg: bailiwick/internal/authz/policy, desc: it is a layer above }
            - { pkg: bailiwick/internal/authz/rights, desc: it is a layer above }
        authz-is-pure:
          files: ["**/internal/authz/**", "!$test"]
          deny:
            - { pkg: database/sql, desc: rules read only the snapshot }
            - { pkg: net/http, desc: rules know no route }
        routes-run-no-sql:
          files: ["**/resolvers/**", "**/internal/api/**", "**/internal/app/cli/**", "!$test"]
          deny:
            - { pkg: bailiwick/ent, desc: only services read and write }
            - { pkg: database/sql, desc: only services read and write }
        resolvers-only-call-services:
          files: ["**/resolvers/**", "**/graph/**", "**/internal/api/scim/**", "!$test"]
          deny:
            - { pkg: bailiwick/internal/store/db, desc: only services read and write }
            - { pkg: bailiwick/internal/api/graphql, desc: it is a layer above }
            - { pkg: bailiwick/internal/api/httpserver, desc: it is a layer above }
            - { pkg: bailiwick/internal/app/, desc: it is a layer above }
        the-model-shares-nothing:
          files: ["**/test/model/**", "!**/snapshot_test.go", "!**/plans_test.go"]
          deny:
            - { pkg: bailiwick/internal/authz/, desc: the model must be able to disagree }
    forbidigo:
      analyze-types: true
      forbid:
        - pattern: ^snapshot\.(User\.(Roles|Assignment)|Snapshot\.(AnonymousRole|AuthenticatedRole|OwnerGrants))$
          msg: only package rights works out what a user holds
    lll:
      line-length: 140
    staticcheck:
      dot-import-whitelist: [bailiwick/test/testkit, bailiwick/test/storekit]
  exclusions:
    generated: strict
    rules:
      # The schema describes these methods and aliases.
      - { path: graph/model/, linters: [revive], text: "exported (method|type \\w+(Connection|Edge) )" }
      - { path: _test\.go, linters: [revive], text: "dot-imports" }
      # These keep, store and interpret a user's roles; tests and benchmarks make them up.
      - { path: "internal/(authz/(snapshot|rights)|store/db)/|^bench/|_test\\.go", linters: [forbidigo] }
      # Go cannot wrap a struct tag.
      - { source: 'help:"', linters: [lll] }

formatters:
  enable: [gofmt]
  exclusions:
    generated: strict

issues:
  max-issues-per-linter: 0
  max-same-issues: 0
