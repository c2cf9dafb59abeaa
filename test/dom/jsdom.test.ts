// @vitest-environment jsdom
import { noLayoutSuite } from "./no-layout.suite.ts";

noLayoutSuite();
