import { mount } from 'svelte';
import './styles/base.css';
import './styles/controls.css';
import './styles/layout.css';
import App from './shell/App.svelte';
import { app } from './platform/app.svelte';

void app.load().then(() => mount(App, { target: document.body }));
