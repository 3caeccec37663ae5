format: 2
source: any
target: any
about: Casual and spoken language, in any tagset. A file from targets/ must come before this.
include:
  - interjections.yaml
  - endings.yaml
  - dialect.yaml
  - emoticons.yaml
