// Prints the bytes of the first page, the time in which a cell opens, and that of some checks.

import { launch, serve } from "./support.js";

const server = await serve();
const browser = await launch();
const page = await browser.newPage();
await page.goto(server.url);
await page.locator("h1").waitFor();
console.log(`the first page: ${server.bytes} bytes`);

const median = (times) => `median ${times.sort((a, b) => a - b)[times.length >> 1].toFixed(0)} ms, at most ${times.at(-1).toFixed(0)} ms`;
const addresses = Array.from({ length: 40 }, (_, i) => `#lcd/${11 + 3 * i}/${1 + ((17 * i * i) % (11 + 3 * i))}`);
const painted = (address) =>
  new Promise((resolve) => {
    const start = address ? performance.now() : 0;
    if (address) location.hash = address;
    const look = () => (document.querySelector(".citation")?.textContent.endsWith(location.hash) ? resolve(performance.now() - start) : requestAnimationFrame(look));
    look();
  });
const [inside, fresh] = [[], []];
for (const address of addresses) inside.push(await page.evaluate(painted, address));
console.log(`a cell, from another page: ${median(inside)}`);
for (const address of addresses) {
  await page.goto("about:blank");
  await page.goto(server.url + address, { waitUntil: "commit" });
  fresh.push(await page.evaluate(painted, ""));
}
console.log(`a cell, from a link elsewhere: ${median(fresh)}`);

for (const address of process.argv.slice(2)) {
  await page.goto("about:blank");
  await page.goto(`${server.url}#${address}`);
  await page.getByRole("button", { name: "Check this proof" }).click();
  console.log(await page.locator(".cost").textContent(), await page.locator(".notice").textContent({ timeout: 0 }));
}
await browser.close();
server.close();
