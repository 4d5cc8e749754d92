"""Bridges on one simulated clock, joined by a stand-in for the broker that keeps its order."""

import time

from pixelbridge.mqtt.sync import SyncGroups


class House:
    def __init__(self, *bridges):
        self.on_the_way = []
        self.retained = {}
        self.clock_errors = [0.0] * len(bridges)
        self.bridges = list(bridges)
        self.syncs = [None] * len(bridges)
        for number, lights in enumerate(bridges):
            self.join(number, lights)

    def join(self, number, lights):
        """Starts a bridge, perhaps in the place of an earlier one."""
        self.bridges[number] = lights
        sync = self.syncs[number] = SyncGroups(
            lights.engine,
            lambda *message: self.on_the_way.append(message),
            lambda: time.monotonic() + 1.8e9 + self.clock_errors[number],
            sender=f"bridge {number}",
        )
        # The real loop lets the groups act before it renders.
        lights.before_frame = sync.update
        sync.regroup(lights.now)
        for message in self.retained.items():
            sync.receive(*message, lights.now)
        lights.wait(0)

    def deliver(self):
        while self.on_the_way:
            topic, payload = self.on_the_way.pop(0)
            self.retained[topic] = payload
            for lights, sync in zip(self.bridges, self.syncs, strict=True):
                sync.receive(topic, payload, lights.now)

    def wait(self, seconds=0.0, frames=1, deliver=True):
        for _ in range(frames):
            if deliver:
                self.deliver()
            for lights in self.bridges:
                lights.wait(seconds / frames)
