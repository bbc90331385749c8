import { type Site, serve } from './server.ts';

/** Serves on the port that a user gave in the setting `name`, and prints the address. */
export async function listen(site: Site, name: string, port: string) {
  if (!/^\d+$/.test(port) || Number(port) > 65535) {
    throw new Error(`${name} must be a number from 0 to 65535, not "${port}".`);
  }
  const { url } = await serve(site, Number(port)).catch((error) => {
    if (error.code !== 'EADDRINUSE') throw error;
    throw new Error(`Port ${port} is in use. Set ${name} to another, or to 0 for any free port.`);
  });
  console.log(`RDD Playground is at ${url}`);
}
