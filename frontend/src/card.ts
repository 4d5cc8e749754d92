import "./components/live-view";
