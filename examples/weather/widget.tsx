import {
  choiceSetting,
  Column,
  defineWidget,
  every,
  fetched,
  formatDate,
  formatRelative,
  Image,
  ImageButton,
  List,
  Row,
  Text,
  textSetting,
  type Element,
  type Env,
} from "widgeon";
import * as z from "zod/mini";
import { conditionOf } from "./conditions.ts";
import sample from "./forecast.json";
import refreshIcon from "./icons/refresh.svg";
import { Forecast, forecastFor, type Place, Places, searchFor } from "./open-meteo.ts";

const HOUR = 3_600_000;

const Settings = z.object({
  place: textSetting("Place", "Berlin", { description: "A town or city", minLength: 2 }),
  unit: choiceSetting("Unit", ["Celsius", "Fahrenheit"]),
});
type WeatherEnv = Env<z.infer<typeof Settings>>;

/** What version 1 kept in its state. */
interface OldState {
  readonly found: { readonly place: z.infer<typeof Place> } | null;
  readonly report: { readonly forecast: z.infer<typeof Forecast>; readonly time: number } | null;
}

export default defineWidget({
  name: "weather",
  label: "Weather",
  description: "The week ahead, from Open-Meteo",
  cells: { columns: 4, rows: 3 },
  minSize: { width: 220, height: 150 },
  settings: Settings,

  data(_, { settings }) {
    const place = fetched(searchFor(settings.place), Places, {
      staleAfter: Infinity,
      select: ({ results }) => results?.[0] ?? null,
    });
    return { place, forecast: fetched(() => place.value && forecastFor(place.value), Forecast, { every: HOUR }) };
  },
  previewData: { forecast: sample },

  version: 2,
  migrate: () => null,
  migrateData: ({ found, report }: OldState) => ({
    place: found && { value: found.place },
    forecast: report && { value: report.forecast, updatedAt: report.time },
  }),

  subscriptions: (_, { data }) => [data.forecast.stale && every(HOUR / 4)],

  view: (_, { data: { place, forecast }, refresh, env }) => (
    <Column gap={8} padding={{ horizontal: 16, top: 8, bottom: 12 }}>
      <Row>
        <Column weight={1}>
          <Text textStyle="title" maxLines={1}>
            {place.value?.name ?? env.settings.place}
          </Text>
          {forecast.stale ? (
            <Text textStyle="caption" color="error">
              Updated {formatRelative(env, forecast.updatedAt ?? env.now)}
            </Text>
          ) : (
            <Text textStyle="caption">Data by Open-Meteo.com</Text>
          )}
        </Column>
        <ImageButton
          src={refreshIcon}
          variant="plain"
          margin={{ end: -8 }}
          label="Refresh"
          onTap={refresh(place.value ? "forecast" : "place")}
        />
      </Row>
      <List
        weight={1}
        gap={10}
        empty={
          <Text color="onSurfaceVariant">
            {place.value === null ? "No such place" : (place.error ?? forecast.error) ? "Could not update" : "Loading…"}
          </Text>
        }
      >
        {forecast.value && rows({ forecast: forecast.value, env })}
      </List>
    </Column>
  ),
});

interface RowProps {
  readonly forecast: z.infer<typeof Forecast>;
  readonly env: WeatherEnv;
}

function degrees(celsius: number | null | undefined, env: WeatherEnv): string {
  if (typeof celsius !== "number") return "–";
  return `${Math.round(env.settings.unit === "Celsius" ? celsius : celsius * 1.8 + 32)}°`;
}

function rows(props: RowProps): Element[] {
  return props.forecast.daily.time.map((date, day) =>
    day === 0 ? <Today key={date} {...props} /> : <Day key={date} day={day} {...props} />,
  );
}

function Today({ forecast: { current, daily }, env }: RowProps): Element {
  const { name, icon } = conditionOf(current.weather_code);
  const hasRoom = env.size.width / env.fontScale >= 290;
  return (
    <Row background="primaryContainer" cornerRadius={18} padding={{ horizontal: 16, vertical: 6 }} gap={12}>
      <Text textStyle="display">{degrees(current.temperature_2m, env)}</Text>
      <Column weight={1}>
        {hasRoom && <Text textStyle="title">{name}</Text>}
        {hasRoom && (
          <Text>
            {degrees(daily.temperature_2m_max[0], env)} / {degrees(daily.temperature_2m_min[0], env)}
          </Text>
        )}
      </Column>
      <Image src={icon} size={52} label={hasRoom ? undefined : name} />
    </Row>
  );
}

function Day({ forecast: { daily }, day, env }: RowProps & { readonly day: number }): Element {
  const { name, icon } = conditionOf(daily.weather_code[day]);
  return (
    <Row gap={8} padding={{ horizontal: 8 }}>
      <Text weight={1}>{formatDate(env, Date.parse(daily.time[day] ?? ""), { weekday: "long", timeZone: "UTC" })}</Text>
      <Image src={icon} size={26} label={name} />
      <Text width={40} textAlign="end" fontWeight="medium">
        {degrees(daily.temperature_2m_max[day], env)}
      </Text>
      <Text width={34} textAlign="end" color="onSurfaceVariant">
        {degrees(daily.temperature_2m_min[day], env)}
      </Text>
    </Row>
  );
}
