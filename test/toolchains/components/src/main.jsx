// The test writes each recipe of docs/components.md into recipes/.
import { createTheme, ThemeProvider } from "@mui/material";
import { ConfigProvider, theme } from "antd";
import { createRoot } from "react-dom/client";
import "./style.css";

const RECIPES = Object.assign(
  {},
  ...Object.values(import.meta.glob("./recipes/*.jsx", { eager: true })),
);

const places = Array.from({ length: 30 }, (_, index) => `Harbour number ${index + 1}`);
const columns = [
  "Harbour",
  "Monday",
  "Tuesday",
  "Wednesday",
  "Thursday",
  "Friday",
  "Saturday",
  "Sunday",
];
const rows = places.map((_, id) => ({
  id,
  ...Object.fromEntries(
    columns.map((name, day) => [name, day ? `${id + day}:15, ${day}.4 m` : `Port ${id + 1}`]),
  ),
}));
const text = places.map((place) => (
  <p key={place}>Keep to the path at {place}, and close each gate behind you.</p>
));

const root = createRoot(document.querySelector("main"));

window.show = (names, mode = "light") => {
  document.documentElement.className = mode;
  document.documentElement.dataset.agThemeMode = mode;
  root.render(
    <ThemeProvider theme={createTheme({ palette: { mode } })}>
      <ConfigProvider
        theme={{ algorithm: mode === "dark" ? theme.darkAlgorithm : theme.defaultAlgorithm }}
      >
        <div className="grid grid-cols-[440px_440px] items-start gap-6">
          {names.map((name) => {
            const Recipe = RECIPES[name];
            return (
              <section key={name} id={name}>
                <Recipe places={places} columns={columns} rows={rows}>
                  {text}
                </Recipe>
              </section>
            );
          })}
        </div>
      </ConfigProvider>
    </ThemeProvider>,
  );
};
