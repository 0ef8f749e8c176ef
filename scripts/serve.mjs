// Serves dist/ on loopback. Usage: node scripts/serve.mjs [PORT]
import { context } from "esbuild";

const [requested] = process.argv.slice(2);
const host = "127.0.0.1";
const server = await context({});
try {
  const { port } = await server.serve({
    servedir: "dist",
    host,
    port: requested ? Number(requested) : undefined,
  });
  console.log(`Groundling is at http://${host}:${port}/ (Ctrl+C stops it)`);
} catch (error) {
  console.error(`Cannot serve the page: ${error instanceof Error ? error.message : error}`);
  process.exit(1);
}
