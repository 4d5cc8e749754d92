// The part of Home Assistant's `hass` object that we use.

export interface HassEntity {
  entity_id: string;
  state: string;
  attributes: Record<string, unknown>;
}

export interface Connection {
  subscribeMessage<T>(
    onEvent: (event: T) => void,
    message: object,
    options?: { resubscribe?: boolean },
  ): Promise<() => Promise<void>>;
  addEventListener(type: "disconnected", listener: () => void): void;
  removeEventListener(type: "disconnected", listener: () => void): void;
}

export interface HomeAssistant {
  connection: Connection;
  language: string;
  user: { is_admin: boolean };
  states: Record<string, HassEntity | undefined>;
  entities: Record<string, { platform?: string; device_id?: string } | undefined>;
  callWS<T>(message: object): Promise<T>;
  callService(domain: string, action: string, data?: object, target?: object): Promise<unknown>;
  fetchWithAuth(path: string, init?: RequestInit): Promise<Response>;
}
