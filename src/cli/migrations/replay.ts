import { migrate } from '../../data/migrate.ts';
import { withScratchDatabase } from '../../data/scratch.ts';
import type { Run } from '../../data/transaction.ts';
import type { Catalogue } from '../../gate/catalogue.ts';

/** Works on the tables as the migrations make them, in a scratch database: no real one is touched. */
export function afterReplay<T>(catalogue: Catalogue, work: (run: Run) => Promise<T>): Promise<T> {
  return withScratchDatabase(async (database) => {
    await migrate(database, catalogue.tables, catalogue.migrations, async () => {});
    return database.asOwner(work);
  });
}
