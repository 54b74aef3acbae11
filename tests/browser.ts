/** Pages in a real Chromium, found on the PATH. The one place that imports Playwright. */
import { chromium, type Page } from "npm:playwright-core@1.66.1";
import { findProgram } from "./support.ts";

export type { Page };

/** Without these Chromium calls home when it starts. */
const QUIET = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"];

export interface Visit {
  page: Page;
  /** Uncaught errors, and whatever the page logged as an error or a warning. */
  errors: string[];
  /** Every address that the page asked for, itself included, but for `data:` ones. */
  requests: string[];
}

export type Opener = (url: string, viewport?: { width: number; height: number }) => Promise<Visit>;

/** Starts Chromium, gives `body` a way to open pages, and closes it again. */
export async function withBrowser<T>(body: (open: Opener) => Promise<T>) {
  const executablePath = findProgram("chromium");
  if (!executablePath) throw new Error("chromium is not on the PATH");
  const browser = await chromium.launch({ executablePath, args: QUIET });
  try {
    return await body(async (url, viewport = { width: 1280, height: 800 }) => {
      const visit: Visit = { page: await browser.newPage({ viewport }), errors: [], requests: [] };
      visit.page.on("pageerror", (error) => visit.errors.push(error.message));
      visit.page.on("console", (line) => ["error", "warning"].includes(line.type()) && visit.errors.push(line.text()));
      visit.page.on("request", (request) => request.url().startsWith("data:") || visit.requests.push(request.url()));
      await visit.page.goto(url);
      return visit;
    });
  } finally {
    await browser.close();
  }
}
