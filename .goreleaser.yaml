# "goreleaser release --snapshot --clean" writes the archives to dist/.
version: 2
project_name: fieldguide

builds:
  - main: ./cmd/fieldguide
    env: [CGO_ENABLED=0]
    flags: [-trimpath]
    ldflags: ["-s -w -X main.version={{.Version}}"]
    mod_timestamp: "{{.CommitTimestamp}}"
    goos: [linux, darwin, windows]
    goarch: [amd64, arm64]

archives:
  - formats: [tar.gz]
    format_overrides:
      - goos: windows
        formats: [zip]
    files: [README.md, docs/*]

checksum:
  name_template: checksums.txt
