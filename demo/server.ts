import { serve } from "@hono/node-server";
import { app } from "./app.js";

const hostname = "127.0.0.1";
const port = Number(process.env.PORT || 3000);

if (!Number.isInteger(port) || port < 0 || port > 65535) {
  console.error(`PORT must be a number from 0 to 65535; got "${process.env.PORT}".`);
  process.exit(1);
}

serve({ fetch: app.fetch, hostname, port }, (address) => {
  console.log(`The demo is at http://${hostname}:${address.port}`);
}).on("error", (error) => {
  console.error(`${error.message}\nChoose another port, for example: PORT=3001 npm start`);
  process.exit(1);
});
