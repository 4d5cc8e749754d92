import { language } from "../../common/localize";

/** Such as "1 min 30 sec", in the user's language. */
export function formatDuration(seconds: number): string {
  const whole = seconds < 60 ? Math.round(seconds * 10) / 10 : Math.round(seconds);
  const amounts = {
    hour: Math.floor(whole / 3600),
    minute: Math.floor(whole / 60) % 60,
    second: whole % 60,
  };
  return Object.entries(amounts)
    .filter(([unit, amount]) => amount || (unit === "second" && !whole))
    .map(([unit, amount]) => amount.toLocaleString(language(), { style: "unit", unit }))
    .join(" ");
}
