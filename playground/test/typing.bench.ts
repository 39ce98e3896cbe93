// Prints, for a program of 2,000 lines and each view, how soon a key's diagnostics show
// and the longest time for which the page did not answer.

import { expect } from "@playwright/test";
import { test, views } from "./site";

const routine = (n: number): string => `function sum${n}(limit: integer): integer;
var i, total: integer;
begin
  total := 0;
  for i := 1 to limit do
    if i mod ${n + 2} = 0 then
      total := total + i * (limit - 1);
  sum${n} := total
end;

`;
const program = `${Array.from({ length: 200 }, (_, n) => routine(n)).join("")}begin writeln(sum0(9)) end.`;

/** Runs in the page. It notes the delay from each key to the next verdict, and each long task. */
function observe(): { delays: number[]; tasks: number[] } {
  const delays: number[] = [];
  const tasks: number[] = [];
  let pressed = 0;
  addEventListener("keydown", (event) => (pressed = event.timeStamp), true);
  const onVerdict = (): void => void requestAnimationFrame(() => delays.push(performance.now() - pressed));
  new MutationObserver(onVerdict).observe(document.querySelector("#verdict") ?? document, { childList: true });
  new PerformanceObserver((list) => tasks.push(...list.getEntries().map((task) => task.duration))).observe({
    type: "longtask",
  });
  return { delays, tasks };
}

test("typing in 2,000 lines", async ({ site, page }) => {
  await site.open();
  await site.choose("Language", "common");
  await site.openFile("long.pas", Buffer.from(program));
  await expect(site.verdict).toContainText("warnings"); // Its routines are not called, so the list of problems is long too.
  await site.settled();
  const seen = await page.evaluateHandle(observe);
  const rows = [];
  for (const view of views) {
    await site.show(view);
    await site.editor.press("ControlOrMeta+End");
    for (let i = 0; i < ") end.".length; i++) {
      await page.keyboard.press("ArrowLeft");
    }
    for (let i = 0; i < 10; i++) {
      for (const [key, verdict] of Object.entries({ "+": /1 error/, Backspace: /^(?!1 error)/ })) {
        await page.keyboard.press(key);
        await expect(site.verdict).toHaveText(verdict);
        await page.waitForTimeout(300);
      }
    }
    const { delays, tasks } = await seen.evaluate(({ delays, tasks }) => ({
      delays: delays.splice(0),
      tasks: tasks.splice(0),
    }));
    delays.sort((a, b) => a - b);
    rows.push({
      view,
      "median delay, ms": Math.round(delays[delays.length >> 1] ?? NaN),
      "worst delay, ms": Math.round(delays.at(-1) ?? NaN),
      "longest task over 50 ms": Math.max(0, ...tasks),
    });
  }
  console.table(rows);
});
