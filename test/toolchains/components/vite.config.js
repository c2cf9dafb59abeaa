import { join } from "node:path";
import tailwind from "@tailwindcss/vite";

export default {
  plugins: [tailwind()],
  resolve: { alias: { "@": join(import.meta.dirname, "src") } },
};
