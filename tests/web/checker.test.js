// The checker in WebAssembly, in the browser, on the site's proofs and on changed certificates.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { launch, mutants, program, root, serve } from "./support.js";

const server = await serve();
const browser = await launch();
after(() => browser.close().then(server.close));
const page = await browser.newPage();
await page.goto(`${server.url}#check`);

/** The statements and the verdicts of the proofs that end in these steps, but for those of more work. */
function checkSteps(names, most) {
  return page.evaluate(
    async ([names, most]) => {
      const [data, { certificate }, { check }] = await Promise.all(["data", "certificate", "checker"].map((name) => import(`./scripts/${name}.js`)));
      const module = await WebAssembly.compile(await (await data.download("checker.wasm")).arrayBuffer());
      const outcomes = [];
      for (const step of await Promise.all(names.map(data.step))) {
        if (step.whole.work > most) continue;
        const bytes = new Uint8Array(await (await certificate(step, () => {})).arrayBuffer());
        const [{ claim, text }] = await check(module, [["proof.json", bytes]], true, () => {});
        outcomes.push([step.statement, claim ?? text]);
      }
      return outcomes;
    },
    [names, most],
  );
}

/** The last steps of one cell in `stride`. */
function cells(id, longest, stride) {
  return page.evaluate(
    async ([id, longest, stride]) => {
      const { row } = await import("./scripts/data.js");
      const rows = await Promise.all(Array.from({ length: longest }, (_, i) => row({ id }, i + 1)));
      return rows.flat().flatMap((cell, i, all) => ((all.length - 1 - i) % stride === stride >> 1 ? [cell.step] : []));
    },
    [id, longest, stride],
  );
}

function assertAccepted(outcomes, least) {
  assert.ok(outcomes.length >= least, `only ${outcomes.length} were checked`);
  for (const [statement, accepted] of outcomes) assert.equal(accepted, statement);
}

test("it accepts every binary LCD cell up to length 24", async () => {
  assertAccepted(await checkSteps(await cells("lcd", 24, 1), Infinity), 300);
});

test("it accepts a sample of every table", async () => {
  const { tables } = await page.evaluate(async () => (await import("./scripts/data.js")).site());
  assert.ok(["lck", "lin_3", "so_4", "hull11"].every((id) => tables.some((table) => table.id === id)));
  for (const { id, longest } of tables) {
    assertAccepted(await checkSteps(await cells(id, longest, longest > 50 ? 211 : longest - 3), 3e8), 4);
  }
});

const encoded = (folder, names) => names.map((name) => [name, readFileSync(join(folder, name)).toString("base64")]);

function checkFiles(files) {
  return page.evaluate(async (files) => {
    const [{ download }, { check }] = await Promise.all([import("./scripts/data.js"), import("./scripts/checker.js")]);
    const module = await WebAssembly.compile(await (await download("checker.wasm")).arrayBuffer());
    const decoded = files.map(([name, text]) => [name, Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0))]);
    return check(module, decoded, true, () => {});
  }, files);
}

async function assertAgrees(folder, names, parts) {
  for (const { file, status, text } of await checkFiles(encoded(folder, [...names, ...parts]))) {
    const native = spawnSync(program("lcdcheck"), [file], { cwd: folder, encoding: "utf8" });
    assert.equal(status, native.status, `${file}: ${text}, against ${native.stderr}`);
    if (status === 0) assert.equal(`${text}\n`, native.stdout);
  }
}

test("it gives 2,000 mutants the verdicts of lcdcheck", async () => {
  const all = readdirSync(mutants);
  const names = all.filter((name) => name.endsWith(".json"));
  assert.equal(names.length, 2000);
  await assertAgrees(mutants, names, all.filter((name) => name.endsWith(".part")));
});

test("it takes SAT proofs, and lengths near the limit of 32 bits", async () => {
  await assertAgrees(join(root, "certificates/sat"), ["lcd-7-4.json", "lcd-17-11.json.gz"], []);
  const names = [5, 40, 500_000_000, 999_999_960, 999_999_994].map((k) => {
    const name = `long-${k}.json.gz`;
    spawnSync(program("lcdcert"), ["prove", "lcd", "1000000000", String(k), "-o", name], { cwd: mutants });
    return name;
  });
  assert.deepEqual((await checkFiles(encoded(mutants, names))).map((own) => own.kind), Array(5).fill("accepted"));
});
