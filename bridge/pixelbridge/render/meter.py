"""What a strip draws, by the model of its chip."""

from dataclasses import dataclass


@dataclass
class Meter:
    energy_kwh: float
    _since: float
    current_ma: float = 0.0
    power_w: float = 0.0

    def record(self, now: float, current_ma: float, supply_v: float) -> None:
        """Counts the energy up to now, and goes on at a new draw."""
        self.energy_kwh = self.energy_at(now)
        self._since = now
        self.current_ma = current_ma
        self.power_w = current_ma / 1000 * supply_v

    def energy_at(self, now: float) -> float:
        return self.energy_kwh + self.power_w * (now - self._since) / 3_600_000
