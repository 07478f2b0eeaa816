/** Serves a folder to this machine alone. */
import { context } from 'esbuild';

export interface Server {
  readonly address: string;
  close(): Promise<void>;
}

const host = '127.0.0.1';

/** Port 0 is any free port; without a port, it is the first that is free from 8000. */
export async function serve(folder: string, port?: number): Promise<Server> {
  const server = await context({ logLevel: 'silent' });
  try {
    const listening = await server.serve({ servedir: folder, host, port });
    return { address: `http://${host}:${listening.port}/`, close: () => server.dispose() };
  } catch (thrown) {
    await server.dispose();
    throw thrown;
  }
}
