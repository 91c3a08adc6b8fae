export interface Place {
  kind: "place" | "airport";
  name: string;
  /** The country, after the town for an airport, or the state where it is known. */
  region: string;
  /** An airport's IATA code. */
  code: string;
  population: number;
  latitude: number;
  longitude: number;
  /** Only where the rest does not tell it from another place. */
  position?: string;
}
