"""Repair issues: a protocol mismatch, and whatever the bridge finds wrong with its hardware."""

import textwrap

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import issue_registry as ir

from ..client.models import Info
from ..const import DOMAIN, PROTOCOL
from ..dialogs.markdown import escaped


@callback
def async_update(
    hass: HomeAssistant,
    entry: ConfigEntry,
    info: Info | None = None,
    foreign_protocol: int | None = None,
) -> None:
    """Raise the entry's issues as they now stand, and delete the rest."""
    prefix = f"{entry.entry_id}/"
    raised = set()

    def create(name: str, key: str, severity: ir.IssueSeverity, **placeholders: str) -> None:
        raised.add(prefix + name)
        ir.async_create_issue(
            hass,
            DOMAIN,
            prefix + name,
            is_fixable=False,
            severity=severity,
            translation_key=key,
            translation_placeholders={"bridge": entry.title, **placeholders},
        )

    if foreign_protocol is not None:
        create(
            "protocol",
            "bridge_too_new" if foreign_protocol > PROTOCOL else "bridge_too_old",
            ir.IssueSeverity.ERROR,
            theirs=str(foreign_protocol),
            ours=str(PROTOCOL),
        )
    for finding in info.findings if info else ():
        create(
            f"finding/{finding.id}",
            "finding",
            ir.IssueSeverity.ERROR if finding.severity == "error" else ir.IssueSeverity.WARNING,
            summary=textwrap.shorten(finding.message, 80, placeholder="…"),
            message=escaped(finding.message),
            # An indented block shows lines to copy exactly, and nothing in it can end it.
            fix=textwrap.indent(finding.fix, "    "),
        )
    for domain, issue_id in list(ir.async_get(hass).issues):
        if domain == DOMAIN and issue_id.startswith(prefix) and issue_id not in raised:
            ir.async_delete_issue(hass, DOMAIN, issue_id)
