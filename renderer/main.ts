import { mount } from 'svelte';
import './styles/base.css';
import './styles/controls.css';
import './styles/layout.css';
import Root from './shell/Root.svelte';

mount(Root, { target: document.body });
