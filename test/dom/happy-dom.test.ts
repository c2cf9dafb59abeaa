// @vitest-environment happy-dom
import { noLayoutSuite } from "./no-layout.suite.ts";

noLayoutSuite();
