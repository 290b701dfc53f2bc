import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { metadataTemplate, unwrap } from "@dcp/all";
import { openRegistry } from "@dcp/registry";
import { DCP } from "./command.js";
import { peakIn, WITH_PEAK } from "./memory.js";
import { duration, median, report } from "./report.js";

const BATCH = 100;

/** The time of a further grant once one content has 1,000, and 10,000. They come faster than one a second. */
async function grants(location: string): Promise<void> {
  const registry = await openRegistry(location);
  const metadata = metadataTemplate("copyright");
  const times = [];
  for (let done = 0; done < 10_000; done += BATCH) {
    const start = performance.now();
    const results = await registry.registerAll(
      Array.from({ length: BATCH }, (_, at) => ({
        kind: "cri",
        issuer: "A",
        contentId: "C1",
        metadata: { ...metadata, assigneeName: `平台 ${done + at}` },
      })),
    );
    times.push(((performance.now() - start) * 1e6) / BATCH);
    for (const result of results) unwrap(result);
    await new Promise(setImmediate);
  }
  await registry.close();
  const [early, late] = [median(times.slice(5, 10)), median(times.slice(-5))];
  report(
    "a further grant",
    `${duration(early)} at 1,000; ${duration(late)} at 10,000; target 2×`,
    late <= 2 * early,
  );
}

/** The peak memory of the commands that read a whole store, as it grows by works of 900 kB. */
async function readings(location: string): Promise<void> {
  const template = metadataTemplate("slci");
  const peaks: Record<string, number[]> = { "list --json": [], export: [] };
  let done = 0;
  for (const count of [50, 500]) {
    const registry = await openRegistry(location);
    for (; done < count; done++) {
      const work = { ...template.work, worksName: `${done}`, worksIntroduction: ["春".repeat(300_000)] };
      unwrap(await registry.register({ kind: "work", metadata: { ...template, work } }));
      await new Promise(setImmediate);
    }
    await registry.close();
    const peakOf = (...args: string[]) =>
      peakIn(
        spawnSync(process.execPath, [...WITH_PEAK, DCP, "registry", ...args, "--db", location], {
          encoding: "utf8",
          stdio: ["ignore", "ignore", "pipe"],
        }).stderr,
      );
    for (const [command, own] of Object.entries(peaks)) own.push(peakOf(...command.split(" ")));
  }
  for (const [command, [few = 0, many = 0]] of Object.entries(peaks))
    report(command, `${few.toFixed(0)} MB at 50; ${many.toFixed(0)} MB at 500; target 2×`, many <= 2 * few);
}

/** What must not grow with a registry; on SQLite unless a location is given. */
export async function largeRecords(folder: string, location = join(folder, "large.db")): Promise<void> {
  await readings(location);
  await grants(location);
}
