# A self-assessment. Home Assistant's maintainers have not reviewed it.
rules:
  # Bronze
  action-setup: done
  appropriate-polling:
    status: exempt
    comment: The bridge pushes; nothing is polled.
  brands:
    status: done
    comment: The icon is in brand/, as for any custom integration.
  common-modules: done
  config-flow-test-coverage: done
  config-flow: done
  dependency-transparency:
    status: exempt
    comment: It needs no package of its own.
  docs-actions: done
  docs-conditions:
    status: exempt
    comment: It has no conditions.
  docs-high-level-description: done
  docs-installation-instructions: done
  docs-removal-instructions: done
  docs-triggers:
    status: exempt
    comment: It has no triggers.
  entity-event-setup: done
  entity-unique-id: done
  has-entity-name: done
  runtime-data: done
  test-before-configure: done
  test-before-setup: done
  unique-config-entry: done

  # Silver
  action-exceptions: done
  config-entry-unloading: done
  docs-configuration-parameters: done
  docs-installation-parameters: done
  entity-unavailable: done
  integration-owner:
    status: todo
    comment: The project has no public owner yet, so `codeowners` is empty.
  log-when-unavailable: done
  parallel-updates: done
  reauthentication-flow:
    status: exempt
    comment: The broker's login belongs to the MQTT integration.
  test-coverage:
    status: done
    comment: "Over 95% of each module's lines: scripts/test integration --cov=custom_components"

  # Gold
  devices: done
  diagnostics: done
  discovery-update-info:
    status: exempt
    comment: A bridge has no address to update; it is reached through the broker.
  discovery: done
  docs-data-update: done
  docs-examples: done
  docs-known-limitations: done
  docs-supported-devices: done
  docs-supported-functions: done
  docs-troubleshooting: done
  docs-use-cases: done
  dynamic-devices: done
  entity-category: done
  entity-device-class: done
  entity-disabled-by-default: done
  entity-translations: done
  exception-translations:
    status: done
    comment: The bridge's own reason, in English, is a placeholder in the message.
  icon-translations: done
  reconfiguration-flow: done
  repair-issues: done
  stale-devices: done

  # Platinum
  async-dependency:
    status: exempt
    comment: It needs no package of its own.
  inject-websession:
    status: exempt
    comment: It makes no HTTP requests.
  strict-typing: done
