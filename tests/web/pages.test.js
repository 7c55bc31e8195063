// What a reader does on the site.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { gunzipSync, gzipSync } from "node:zlib";
import { folder, launch, program, root, serve } from "./support.js";

const server = await serve();
const browser = await launch();
const scratch = mkdtempSync(join(tmpdir(), "lcdcert-"));
after(async () => {
  await browser.close();
  server.close();
  rmSync(scratch, { recursive: true });
});

const run = (name, ...words) => execFileSync(program(name), words, { encoding: "utf8", stdio: "pipe" });
const heading = (page, name) => page.getByRole("heading", { level: 1, name }).waitFor();
const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
const notices = async (page) => {
  await page.locator(".notice").first().waitFor();
  return page.locator(".notice").evaluateAll((all) => all.map((own) => `${own.dataset.kind}: ${own.textContent}`));
};
const file = (name, content) => ({ name, mimeType: "application/json", buffer: Buffer.from(content) });
const give = (page, ...files) => page.getByLabel("Choose files").setInputFiles(files);

/** No page may throw, break its policy on content, ask another host, or send anything. */
function visit(title, address, steps, options = {}) {
  test(title, async () => {
    const context = await browser.newContext({ permissions: ["clipboard-read", "clipboard-write"], ...options });
    const page = await context.newPage();
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => message.text().includes("Content Security Policy") && faults.push(message.text()));
    context.on("request", (request) => {
      const isOurs = request.url().replace(/^blob:/, "").startsWith(new URL(server.url).origin);
      if (!isOurs || request.method() !== "GET" || request.url().includes("?")) faults.push(request.url());
    });
    server.bytes = 0;
    await page.goto(server.url + address);
    await steps(page, context);
    await context.close();
    assert.deepEqual(faults, []);
  });
}

visit("the first page is small, and has the values of the program", "", async (page) => {
  await heading(page, "LCD[n,k]");
  assert.ok(server.bytes < 300_000, `${server.bytes} bytes`);
  const shown = await page.locator("a.square").evaluateAll((all) => all.map((own) => `${own.hash} ${own.textContent}`));
  const lines = run("lcdcert", "table", "lcd", "--format=csv").trim().split("\n").slice(1);
  const cells = lines.map((line) => line.split(","));
  const expected = cells.map(([n, k, lower, upper]) => `#lcd/${n}/${k} ${lower === upper ? lower : `${lower}\n${upper}`}`);
  assert.equal(shown.length, (128 * 129) / 2);
  assert.deepEqual(shown.slice(0, 1275), expected);
});

visit("a look-up has an address, and Back returns", "index.html", async (page) => {
  await heading(page, "LCD[n,k]");
  await page.locator("[name=field]").selectOption("3");
  await heading(page, "LCD_3[n,k]");
  await page.locator("[name=n]").fill("20");
  await page.locator("[name=index]").fill("7");
  await press(page, "Look up");
  await heading(page, "LCD_3[20,7] = 9");
  assert.ok(page.url().endsWith("index.html#lcd_3/20/7"));
  await press(page, "Plot");
  await heading(page, "LCD_3[n,7] against n");
  assert.equal(await page.locator(".plot circle").count(), 24);
  assert.equal(await page.locator(".plot polygon").count(), 1);
  await page.goBack();
  await heading(page, "LCD_3[20,7] = 9");
  await page.goBack();
  await heading(page, "LCD_3[n,k]");
});

visit("the grid works from the keyboard", "#lcd", async (page) => {
  await page.getByLabel("what is settled").focus();
  const keys = ["Tab", "PageDown", "PageDown", "ArrowUp", "End", "ArrowLeft", "ArrowLeft", "Enter"];
  for (const key of keys) await page.keyboard.press(key);
  await heading(page, "LCD[20,18] = 2");
  await page.goBack();
  await heading(page, "LCD[n,k]");
  assert.equal(await page.evaluate(() => document.activeElement.hash), "#lcd/20/18");
});

visit("a deep link leads to a code, a citation and lemmas", "index.html#hull1/10/5", async (page) => {
  await heading(page, "HULL1[10,5] = 4");
  assert.equal(await page.locator(".citation").textContent(), `HULL1[10,5] = 4. Certificate hull1-10-5, lcdcert 0.1.0, ${page.url()}`);
  for (const [address, ...words] of [["hull1/10/5"], ["lcd_3/12/6", "--field=3"], ["lcd_4/12/6", "--field=4"], ["lck/70/12"]]) {
    await page.goto(`${server.url}index.html#${address}`);
    const cell = [...address.replace(/_\d/, "").split("/"), ...words];
    await heading(page, run("lcdcert", "show", ...cell).split("\n")[0].replaceAll("<=", "≤"));
    for (const system of ["Magma", "GAP", "Sage"]) {
      await press(page, `Copy for ${system}`);
      const copied = await page.evaluate(() => navigator.clipboard.readText());
      assert.ok(copied.length > 50 && run("lcdcert", "show", ...cell, "--format", system).endsWith(copied), copied);
    }
  }
  await page.goto(`${server.url}index.html#lcd/12/6`);
  await page.getByRole("link", { name: "There is no even [10,3,6] code." }).click();
  await heading(page, "There is no even [10,3,6] code.");
  await press(page, "Check this proof");
  assert.match((await notices(page))[0], /^accepted: .*there is no even \[10,3,6\] code/);
});

visit("lcdcheck accepts a download, and so does the page", "#lcd/29/15", async (page) => {
  await heading(page, "LCD[29,15] = 7");
  assert.match(await page.locator(".record").textContent(), /Coq, has accepted/);
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, "Download the certificate")]);
  const saved = join(scratch, download.suggestedFilename());
  await download.saveAs(saved);
  assert.equal(run("lcdcheck", saved), "LCD[29,15] = 7\n");
  assert.equal(await page.locator(".notice").count(), 0);
  await press(page, "Check this proof");
  assert.match((await notices(page))[0], /^accepted: .*LCD\[29,15\] = 7/);
});

visit("a long check states its cost, shows progress, and can be cancelled", "#lcd/39/9", async (page) => {
  assert.match(await page.locator(".cost").textContent(), / MB\. .* about \d+ minutes/);
  await press(page, "Check this proof");
  await page.getByText(/Checking, \d+ of \d+ branches/).waitFor();
  const [worker] = page.workers();
  await Promise.all([worker.waitForEvent("close"), press(page, "Cancel")]);
  assert.match((await notices(page)).join(), /^cancelled: [^,]*, either way\.$/);
});

const proof = readFileSync(join(root, "certificates/lcd/lcd-12-6.json"), "utf8");
const whole = () => (run("lcdcert", "prove", "lcd", "12", "6", "-o", join(scratch, "own.json")), readFileSync(join(scratch, "own.json"), "utf8"));

visit("a reader's own files get their verdicts", "#check", async (page) => {
  const cases = [
    [[file("a.json.gz", gzipSync(whole()))], /^accepted: .*LCD\[12,6\] = 4/],
    [[file("forged.json", whole().replaceAll('"lower":4,"upper":4', '"lower":5,"upper":5'))], /^rejected: .*forged.json: rejected at step.*shows nothing/],
    [[file("alone.json", proof)], /^incomplete: .*is missing.*shows nothing/],
    [[file("cut.json", proof.slice(0, 100))], /^malformed: .*cut.json: cannot read.*shows nothing/],
    [[file("other.json", '{"version": 1}')], /^malformed: /],
    [[file("a.json", proof), file("a.json", "{}")], /^failed: .*Two files/],
    [[file("bomb.json.gz", gzipSync(whole() + " ".repeat(24 << 20)))], /^undecided: .*budget.*shows nothing/],
  ];
  for (const [files, expected] of cases) {
    await page.reload();
    await give(page, ...files);
    assert.match((await notices(page)).join("\n"), expected);
  }
  await press(page, "Check again, with no budget");
  assert.match((await notices(page))[0], /^accepted: /);
});

visit("a certificate is dropped with its lemmas", "#check", async (page) => {
  const [lemma] = JSON.parse(proof).proof.at(-1).uses.filter((name) => name.startsWith("no-"));
  const files = { "mine.json": proof, [`${lemma}.json`]: readFileSync(join(root, `certificates/lemmas/${lemma}.json`), "utf8") };
  await page.locator(".drop").evaluate((zone, files) => {
    const dataTransfer = new DataTransfer();
    for (const [name, content] of Object.entries(files)) dataTransfer.items.add(new File([content], name));
    zone.dispatchEvent(new DragEvent("drop", { dataTransfer }));
  }, files);
  assert.match((await notices(page)).join("\n"), /^accepted: .*LCD\[12,6\] = 4.*\naccepted: .*there is no/);
});

visit("a proof in parts is checked from its folder", "#check", async (page) => {
  const parts = join(scratch, "parts");
  run("lcdcert", "prove", "lcd", "17", "11", "--method=enumerate", "-o", join(parts, "proof.json"), "--part-size=1K");
  assert.ok(readdirSync(parts).some((name) => name.endsWith(".part")));
  await page.getByLabel("Choose a folder").setInputFiles(parts);
  assert.match((await notices(page)).join("\n"), /^accepted: .*LCD\[17,11\] = 3[^\n]*$/);
});

visit("markup in a name stays text", "#check", async (page) => {
  const markup = "<img src=x onerror=alert(1)><b id=injected>";
  await give(page, file(`${markup}.json`, whole()), file("step.json", whole().replace('"name":"', `"name":"${markup}`)));
  const told = await notices(page);
  assert.ok(told.length === 2 && told.every((text) => text.includes(markup)), told.join());
  assert.equal(await page.locator("#injected, img").count(), 0);
  await page.goto(`${server.url}#${markup}`);
  await heading(page, "There is no such page");
  assert.ok((await notices(page))[0].includes(markup));
  assert.equal(await page.locator("#injected, img").count(), 0);
});

visit("a bad address gets its cause", "", async (page) => {
  for (const [address, expected] of [
    ["lcd/8/20", /k from 1 to 8, found "20"/],
    ["lcd/200/5", /n from 1 to 128.*lcdcert show lcd/],
    ["lcd/1e1/2", /found "1e1"/],
    ["lck_3/5/2", /no table "lck_3"/],
    ["lcd/20", /no page/],
    ["lemma/__proto__", /no lemma/],
    ["%zz", /no table/],
  ]) {
    await page.goto(`${server.url}#${address}`);
    await page.locator(".notice[data-kind=failed]", { hasText: expected }).waitFor();
  }
});

visit("a failed download is no verdict, and can be tried again", "#check", async (page, context) => {
  await heading(page, "Check a certificate");
  for (const [answer, expected] of [
    [(route) => route.abort(), /connection failed/],
    [(route) => route.fulfill({ status: 503 }), /status 503/],
    [(route) => route.fulfill({ body: "<html>" }), /damaged/],
    [(route) => route.fulfill({ body: "[[" }), /damaged/],
  ]) {
    await context.route("**/cells/*", answer);
    await page.goto(`${server.url}#lcd/20/8`);
    await page.reload();
    assert.match((await notices(page))[0], expected);
    await context.unrouteAll();
  }
  await press(page, "Try again");
  await heading(page, "LCD[20,8] = 6");
  await context.route("**/checker.wasm", (route) => route.fulfill({ status: 404 }));
  await press(page, "Check this proof");
  assert.match((await notices(page))[0], /^failed: .*checker.wasm.*404.*shows nothing/);
});

visit("the page does not accept a claim that its proof does not prove", "#check", async (page, context) => {
  // This server has also unpacked the file, as some do.
  await context.route("**/steps/*", (route) => {
    const content = gunzipSync(readFileSync(join(folder, "data/steps", route.request().url().split("/").at(-1))));
    return route.fulfill({ body: content.toString().replace('"statement":"LCD[20,8] = 6"', '"statement":"LCD[20,8] = 7"') });
  });
  await page.goto(`${server.url}#lcd/20/8`);
  await heading(page, "LCD[20,8] = 7");
  await press(page, "Check this proof");
  assert.match((await notices(page))[0], /^failed: .*something else/);
});

visit("the audit, the errata, the theorems and the open cells lead to cells", "", async (page) => {
  const follow = (name) => page.getByRole("link", { name }).first().click();
  await follow("Audit");
  await page.locator("button[data-status=red]").first().click();
  assert.match(await page.locator("dialog").textContent(), /refuted/);
  await page.keyboard.press("Escape");
  await follow("Errata");
  await heading(page, "Errata");
  await follow(/certificates\/lck\//);
  await heading(page, /^LCK\[\d+,\d+\] = /);
  await follow("Open cells");
  await follow("[34,11]");
  await heading(page, "11 ≤ LCD[34,11] ≤ 12");
  await follow("Every length");
  await follow("LCD[6s+3,2] = 4s+2");
  await press(page, "Check this proof");
  assert.match((await notices(page))[0], /^accepted: .*LCD\[6s\+3,2\]/);
});

const phone = { viewport: { width: 390, height: 800 } };
visit("no page is wider than a phone", "", async (page) => {
  for (const address of ["#lcd", "#lcd/128/64", "#plot/lck/8", "#open/lcd", "#theorems", "#check", "audit.html", "errata.html"]) {
    await page.goto("about:blank");
    await page.goto(server.url + address);
    await page.locator("h1").waitFor();
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 390, address);
  }
}, phone);
