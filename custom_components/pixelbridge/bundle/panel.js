import{a as n,b as h,c as U,d as T,e as E,f as s,g as ae,h as le,i as j,j as g,k as pe,l as p,m as A,n as J,o as de,p as oe,q as Q,r as ce,s as m,t as me,u as S,v as c}from"./shared.js";var _={ATTRIBUTE:1,CHILD:2,PROPERTY:3,BOOLEAN_ATTRIBUTE:4,EVENT:5,ELEMENT:6},X=r=>(...t)=>({_$litDirective$:r,values:t}),L=class{constructor(t){}get _$AU(){return this._$AM._$AU}_$AT(t,e,i){this._$Ct=t,this._$AM=e,this._$Ci=i}_$AS(t,e){return this.update(t,e)}update(t,e){return this.render(...e)}};var{I:Le}=pe;var he=r=>r.strings===void 0;var Ee={},Z=(r,t=Ee)=>r._$AH=t;var W=X(class extends L{constructor(){super(...arguments),this.key=g}render(r,t){return this.key=r,t}update(r,[t,e]){return t!==this.key&&(Z(r),this.key=t),e}});function P(r,t,e){r.dispatchEvent(new CustomEvent(t,{detail:e,bubbles:!0,composed:!0}))}function ue(r){P(document.querySelector("home-assistant")??document,"hass-notification",{message:r})}function ee(r,{replace:t=!1}={}){t?history.replaceState(history.state,"",r):history.pushState(null,"",r),P(window,"location-changed",{replace:t})}var te=r=>r.target.value;var ge=E`
  :host {
    --fill: color-mix(in srgb, var(--primary-text-color) 7%, transparent);
    --tint: color-mix(in srgb, var(--primary-color) 16%, transparent);
    --active: var(--state-light-active-color, #ffc107);
    /* The theme's own are too pale to be read as small text, so they lean towards its text. */
    --accent-text: color-mix(in srgb, var(--primary-color) 62%, var(--primary-text-color));
    --danger-text: color-mix(in srgb, var(--error-color) 72%, var(--primary-text-color));
    --accent-fill: color-mix(in srgb, var(--primary-color) 78%, #000);
    --stage: #0b0c10;
    --radius: 12px;
  }
`,d=E`
  :host { display: block; min-width: 0; }
  :host([hidden]), [hidden] { display: none !important; }
  * { box-sizing: border-box; }
  button, input, select, textarea { margin: 0; border: 0; background: none; color: inherit; font: inherit; }
  button { padding: 0; cursor: pointer; -webkit-tap-highlight-color: transparent; }
  option, optgroup { background: var(--card-background-color); color: var(--primary-text-color); }
  :disabled { opacity: 0.45; cursor: default; }
  :focus-visible { outline: 2px solid var(--primary-text-color); outline-offset: 1px; }
  ha-icon { display: flex; flex: none; }
  h2, h3, p, ul, ol { margin: 0; }
  h2 { font-size: 20px; font-weight: 400; line-height: 1.4; }
  h3 { font-size: 14px; font-weight: 500; }
  a { color: var(--accent-text); }

  .hint { color: var(--secondary-text-color); font-size: 12px; overflow-wrap: anywhere; }
  .secondary { color: var(--secondary-text-color); }
  .ellipsis { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
  .unseen { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); white-space: nowrap; }

  .stack { display: flex; flex-direction: column; gap: 12px; min-width: 0; }
  .row { display: flex; align-items: center; gap: 8px; min-width: 0; }
  .wrap { flex-wrap: wrap; }
  .end { justify-content: flex-end; }
  .grow { flex: 1; min-width: 0; }
  .columns {
    display: grid; grid-template-columns: repeat(auto-fit, minmax(min(100%, 380px), 1fr));
    gap: 16px; align-items: start;
  }
  .card {
    display: flex; flex-direction: column; gap: 12px; min-width: 0; padding: 16px;
    border: var(--ha-card-border-width, 1px) solid var(--ha-card-border-color, var(--divider-color));
    border-radius: var(--ha-card-border-radius, 12px);
    background: var(--ha-card-background, var(--card-background-color));
  }
  .list { padding: 0; list-style: none; }
  .list > li { display: flex; align-items: center; gap: 12px; min-height: 56px; }
  .list > li + li { border-top: 1px solid var(--divider-color); }
  .empty { padding: 24px 16px; color: var(--secondary-text-color); text-align: center; }
  .notice {
    --color: var(--info-color);
    padding: 10px 12px; border-radius: 8px; overflow-wrap: anywhere;
    background: color-mix(in srgb, var(--color) 14%, transparent);
  }
  .notice.warning { --color: var(--warning-color); }
  .notice.error { --color: var(--error-color); }
  .notice.success { --color: var(--success-color); }

  .button {
    display: inline-flex; align-items: center; justify-content: center; gap: 6px; flex: none;
    max-width: 100%; min-height: 40px; padding: 0 16px; border-radius: 20px; cursor: pointer;
    background: var(--tint); color: var(--accent-text); font-weight: 500; text-decoration: none;
    --mdc-icon-size: 18px;
  }
  .button.primary { background: var(--accent-fill); color: #fff; }
  .button.plain { background: none; }
  .button.danger { background: none; color: var(--danger-text); }
  .round {
    display: grid; flex: none; place-items: center; width: 40px; height: 40px; border-radius: 50%;
    color: var(--secondary-text-color);
  }
  .round[aria-pressed="true"] { background: var(--tint); color: var(--primary-color); }
  @media (hover: hover) {
    :is(.button, .round):hover:not(:disabled) { background-image: linear-gradient(var(--fill) 0 0); }
  }

  .switch {
    flex: none; width: 48px; height: 28px; padding: 4px; border-radius: 14px;
    background: color-mix(in srgb, var(--primary-text-color) 30%, transparent);
  }
  .switch::before { content: ""; display: block; width: 20px; height: 20px; border-radius: 50%; background: #fff; }
  .switch[aria-checked="true"] { background: var(--primary-color); }
  .switch[aria-checked="true"]::before { margin-inline-start: 20px; }
  @media (prefers-reduced-motion: no-preference) {
    .switch, .switch::before { transition: 0.15s; }
  }

  .fields { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(100%, 140px), 1fr)); gap: 8px; }
  .field {
    display: grid; align-content: center; min-width: 0; min-height: 52px; padding: 4px 12px;
    border-radius: 4px 4px 0 0; background: var(--fill);
    box-shadow: inset 0 -1px var(--secondary-text-color);
  }
  .field:focus-within { box-shadow: inset 0 -2px var(--primary-color); }
  .field > span { color: var(--secondary-text-color); font-size: 12px; }
  /* Below 16px, an iPhone zooms in on a field. */
  .field > :is(input, select, textarea) { width: 100%; min-width: 0; padding: 0; outline: 0; font-size: 16px; }
`;var _e=1e6,R=class extends Error{constructor(e,i){super(i);this.code=e}};function re(r){if(r instanceof R)return r;let{code:t,message:e}=r??{};return t==="unknown_request"?new R(t,m("common.bridge_too_old")):typeof t=="string"&&e?new R(t,e):new R("connection_lost",m("common.connection_lost"))}async function fe(r,t,e,i){let o={...t,name:e,payload:i,language:Q()},a=JSON.stringify(o);try{if(a.length<=_e)return await r.callWS({type:"pixelbridge/request",...o});let l=await r.fetchWithAuth("/api/pixelbridge/request",{method:"POST",body:a});if(l.status===413)throw new R("too_large",m("common.too_large"));let v=await l.json();if(!l.ok)throw re(v);return v}catch(l){throw re(l)}}function H(r,t,e,i=()=>{}){let o=0,a,l;function v(){o++,clearTimeout(a),l?.().catch(()=>{}),l=void 0}function $(y){v(),a=setTimeout(()=>{f()},2e3),i(y)}async function f(){let y=o,Te=w=>{y===o&&("ended"in w?$({}):e(w))};try{let w=await r.subscribeMessage(Te,t,{resubscribe:!1});y===o?l=w:await w()}catch(w){y===o&&$(w)}}function B(){l=void 0,$({})}return r.addEventListener("disconnected",B),f(),()=>{r.removeEventListener("disconnected",B),v()}}var Re={online:!1,audio:!1,states:{},palettes:{},lights:[],effects:[],effect_lists:[],saved_pictures:[],looks:[],playlists:[]},ie=class{constructor(t,e){this.hass=t;this.given=e;this.data=Re;this.isLoaded=!1;this.changes=new oe;this.#o={};this.#r=new oe;this.#a=t=>{let e=t.states?{...this.data.states,...t.states}:this.data.states;this.data={...this.data,...t,states:e},this.isLoaded=!0,this.trouble=void 0,this.#s()};this.#l=({message:t})=>{this.data={...this.data,online:!1},this.trouble=t,this.#s()};this.#e=()=>{if(this.#t&&this.#r.size&&this.data.online&&!document.hidden){let t={type:"pixelbridge/preview",...this.address};this.#i??=H(this.hass.connection,t,this.#p)}else this.#i?.(),this.#i=void 0};this.#p=({strips:t})=>{this.#n(Object.fromEntries(Object.entries(t).map(([e,i])=>[e,de(i)])))}}#o;#r;#t;#i;get address(){let t=this.data.lights.at(0)?.entity_id;return"entity_id"in this.given&&t?{entity_id:t}:this.given}get strips(){return this.data.lights.filter(t=>!t.strip)}light(t){return this.data.lights.find(e=>e.id===t)}stateOf(t){return this.data.states[t.id]??void 0}segmentsOn(t){let e=i=>i.ranges.some(({strip:o})=>o===t);return this.data.lights.filter(i=>i.strip&&e(i))}connect(){if(this.#t)return;let t={type:"pixelbridge/subscribe",...this.given};this.#t=H(this.hass.connection,t,this.#a,this.#l),document.addEventListener("visibilitychange",this.#e)}disconnect(){document.removeEventListener("visibilitychange",this.#e),this.#t?.(),this.#t=void 0,this.#e()}watchFrames(t){let e=this.#r.add(t);return t(this.#o),this.#e(),()=>{e(),this.#e()}}request(t,e={}){return fe(this.hass,this.address,t,e)}attempt(t,e={}){return this.request(t,e).catch(i=>{ue(re(i).message)})}command(t,e){return this.attempt("lights/set",{lights:{[t.id]:e}})}call(t,e,i,o={}){this.hass.callService(e,i,o,{entity_id:t.entity_id}).catch(()=>{})}#a;#l;#s(){this.data.online||this.#n({}),this.#e(),this.changes.tell()}#e;#p;#n(t){this.#o=t,this.#r.tell(t)}};var xe=Symbol.for(""),ke=r=>{if(r?.r===xe)return r?._$litStatic$};var b=(r,...t)=>({_$litStatic$:t.reduce((e,i,o)=>e+(a=>{if(a._$litStatic$!==void 0)return a._$litStatic$;throw Error(`Value passed to 'literal' function must be a 'literal' result: ${a}. Use 'unsafeStatic' to pass non-literal values, but
            take care to ensure page security.`)})(i)+r[o+1],r[0]),r:xe}),be=new Map,se=r=>(t,...e)=>{let i=e.length,o,a,l=[],v=[],$,f=0,B=!1;for(;f<i;){for($=t[f];f<i&&(a=e[f],(o=ke(a))!==void 0);)$+=o+t[++f],B=!0;f!==i&&v.push(a),l.push($),f++}if(f===i&&l.push(t[i]),B){let y=l.join("$$lit$$");(t=be.get(y))===void 0&&(l.raw=l,be.set(y,t=l)),e=v}return r(t,...e)},ve=se(s),We=se(ae),Pe=se(le);var ye=X(class extends L{constructor(r){if(super(r),r.type!==_.PROPERTY&&r.type!==_.ATTRIBUTE&&r.type!==_.BOOLEAN_ATTRIBUTE)throw Error("The `live` directive is not allowed on child or event bindings");if(!he(r))throw Error("`live` bindings can only contain a single expression")}render(r){return r}update(r,[t]){if(t===j||t===g)return t;let e=r.element,i=r.name;if(r.type===_.PROPERTY){if(t===e[i])return j}else if(r.type===_.BOOLEAN_ATTRIBUTE){if(!!t===e.hasAttribute(i))return j}else if(r.type===_.ATTRIBUTE&&e.getAttribute(i)===t+"")return j;return Z(r),t}});var $e=(r,t,e,i)=>s`<label class="field"><span>${r}</span>
    <select aria-label=${r} @change=${o=>i(te(o))}>
      ${e.map(o=>s`<option value=${o.value} ?disabled=${o.disabled}
          .selected=${ye(o.value===t)}>${o.label}</option>`)}
    </select>
  </label>`;var ne=(r,t)=>s`<p class="notice ${r}" role=${r==="error"?"alert":"status"}>${t}</p>`;var I=class extends c{render(){return s`<section class="card"></section>`}};I.styles=d,I=n([p("pixelbridge-alerts-page")],I);var N=class extends S{render(){return s`<section class="card"></section>`}};N.styles=d,N=n([p("pixelbridge-backup-page")],N);var V=class extends c{render(){return s`<section class="card"></section>`}};V.styles=d,V=n([p("pixelbridge-effects-page")],V);var D=class extends c{render(){return s`<section class="card"></section>`}};D.styles=d,D=n([p("pixelbridge-layers-page")],D);var F=class extends c{render(){return s`<section class="card"></section>`}};F.styles=d,F=n([p("pixelbridge-layout-page")],F);var M=class extends c{render(){return s`<section class="card"></section>`}};M.styles=d,M=n([p("pixelbridge-looks-page")],M);var q=class extends c{render(){return s`<section class="card"></section>`}};q.styles=d,q=n([p("pixelbridge-music-page")],q);var z=class extends c{render(){return s`<section class="card"></section>`}};z.styles=d,z=n([p("pixelbridge-palettes-page")],z);var Y=class extends c{render(){return s`<section class="card"></section>`}};Y.styles=d,Y=n([p("pixelbridge-playlists-page")],Y);var G=class extends S{render(){return s`<section class="card"></section>`}};G.styles=d,G=n([p("pixelbridge-strips-page")],G);var we=[{path:"effects",tag:b`pixelbridge-effects-page`},{path:"layers",tag:b`pixelbridge-layers-page`},{path:"looks",tag:b`pixelbridge-looks-page`},{path:"playlists",tag:b`pixelbridge-playlists-page`},{path:"palettes",tag:b`pixelbridge-palettes-page`},{path:"layout",tag:b`pixelbridge-layout-page`},{path:"music",tag:b`pixelbridge-music-page`},{path:"alerts",tag:b`pixelbridge-alerts-page`},{path:"strips",tag:b`pixelbridge-strips-page`,needsNoLight:!0},{path:"backup",tag:b`pixelbridge-backup-page`,needsNoLight:!0}];var K=class extends c{render(){let t=this.bridge.data.lights.map(({id:e,name:i})=>({value:e,label:i}));return s`<div class="stack">
      <pixelbridge-live-view .bridge=${this.bridge} .light=${this.light}></pixelbridge-live-view>
      ${$e(m("common.light"),this.light.id,t,e=>P(this,"light-picked",e))}
    </div>`}};K.styles=d,K=n([p("pixelbridge-stage")],K);var O,k=class extends S{constructor(){super();this.path="";this.lightId=new URLSearchParams(location.search).get("light")??void 0;U(this,O);this.addEventListener("light-picked",e=>{this.lightId=e.detail})}willUpdate(e){e.has("path")&&T(this,O,void 0)}render(){let{bridge:e}=this;if(!e.isLoaded)return s`<div class="content">${ne("info",e.trouble??m("common.loading"))}</div>`;let i=e.light(this.lightId)??e.data.lights.at(0),o=we.filter(l=>i??l.needsNoLight),a=o.find(({path:l})=>l===this.path)??h(this,O)??o[0];return i||T(this,O,a),s`
      <nav aria-label=${m("panel.pages")}>${o.map(l=>this.tab(l,l===a))}</nav>
      ${i?s`<section class="stage" aria-label=${m("panel.live")}>
            <pixelbridge-stage .bridge=${e} .light=${i} .page=${a.path}></pixelbridge-stage>
          </section>`:g}
      ${W(a,s`<main tabindex="-1"><div class="content stack">
          ${e.data.online?g:ne("warning",m("panel.offline"))}
          ${ve`<${a.tag} .bridge=${e} .light=${i} ?inert=${!e.data.online}></${a.tag}>`}
        </div></main>`)}
    `}updated(e){let i=this.renderRoot.querySelector("[aria-current]"),o=i?.parentElement;o&&(e.has("path")||!o.dataset.placed)&&(o.dataset.placed="true",o.scrollLeft=i.offsetLeft-(o.clientWidth-i.offsetWidth)/2)}tab({path:e},i){let o=`/pixelbridge/${e}${location.search}`;return s`<a href=${o} aria-current=${i?"page":g} @click=${l=>{l.ctrlKey||l.metaKey||l.shiftKey||(l.preventDefault(),ee(o))}}>${m(`panel.page.${e}`)}</a>`}};O=new WeakMap,k.styles=[d,E`
      :host { display: flex; flex: 1; flex-direction: column; min-height: 0; }
      nav {
        position: relative; display: flex; flex: none; padding: 0 8px; overflow-x: auto; scrollbar-width: none;
        background: var(--app-header-background-color); color: var(--app-header-text-color);
        border-bottom: var(--app-header-border-bottom, 1px solid var(--divider-color));
      }
      nav a {
        padding: 12px 14px 10px; border-bottom: 2px solid transparent; color: inherit;
        text-decoration: none; white-space: nowrap; outline-offset: -4px;
      }
      nav a[aria-current] { border-color: var(--app-header-selection-bar-color, var(--primary-color)); font-weight: 500; }
      .stage, .content { width: 100%; max-width: 1120px; margin: 0 auto; padding: 16px; }
      .stage { flex: none; padding-bottom: 8px; }
      main { position: relative; flex: 1; overflow-y: auto; outline: 0; scrollbar-width: thin; }
      .stage + main .content { padding-top: 8px; }
      [inert] { opacity: 0.5; }
      @media (max-width: 600px) {
        .stage, .content { padding: 8px; }
      }
      /* A phone on its side has no room to keep the live view in place. */
      @media (max-height: 440px) {
        :host { display: block; overflow-y: auto; }
      }
    `],n([A()],k.prototype,"path",2),n([J()],k.prototype,"lightId",2),k=n([p("pixelbridge-workspace")],k);var u,C,x=class extends me{constructor(){super(...arguments);this.narrow=!1;U(this,u);U(this,C)}disconnectedCallback(){var e;super.disconnectedCallback(),(e=h(this,C))==null||e.call(this),T(this,C,void 0),h(this,u)?.bridge.disconnect()}shouldUpdate(e){return this.isConnected&&(this.hasUpdated||e.has("hass"))}willUpdate(){ce(this.hass.language),this.lang=Q(),h(this,C)??T(this,C,H(this.hass.connection,{type:"pixelbridge/bridges"},({bridges:i})=>this.entries=i));let e=this.chosenEntry();e?.entry_id!==h(this,u)?.entry.entry_id&&(h(this,u)?.bridge.disconnect(),T(this,u,e&&{entry:e,bridge:new ie(this.hass,{entry_id:e.entry_id})})),h(this,u)&&(h(this,u).bridge.hass=this.hass,h(this,u).bridge.connect())}chosenEntry(){let e=this.entries??[],i=new URLSearchParams(location.search).get("bridge");return e.find(({bridge_id:o})=>o===i)??e.find(({entry_id:o})=>o===h(this,u)?.entry.entry_id)??e.find(({has_strips:o})=>o===(this.path!=="strips"))??e.at(0)}get path(){return this.route?.path.split("/").at(1)??""}render(){let e=h(this,u);return s`
      <header class="row">
        <ha-menu-button .hass=${this.hass} .narrow=${this.narrow}></ha-menu-button>
        <h1 class="grow ellipsis">Pixelbridge</h1>
        ${this.bridgeChooser()}
      </header>
      ${e?W(e,s`<pixelbridge-workspace .bridge=${e.bridge} .path=${this.path}></pixelbridge-workspace>`):this.entries&&s`<main class="empty">
            <p>${m("panel.no_bridge")}</p>
            <a class="button primary" href="/config/integrations/dashboard">${m("panel.add_bridge")}</a>
          </main>`}
    `}bridgeChooser(){let e=this.entries??[],i=({entry_id:a})=>a===h(this,u)?.entry.entry_id;if(e.length<2)return e.length?s`<span class="ellipsis">${e[0].title}</span>`:g;let o=a=>{ee(`${location.pathname}?bridge=${encodeURIComponent(te(a))}`,{replace:!0}),this.requestUpdate()};return s`<select aria-label=${m("common.bridge")} @change=${o}>
      ${e.map(a=>s`<option value=${a.bridge_id} .selected=${i(a)}>${a.title}</option>`)}
    </select>`}};u=new WeakMap,C=new WeakMap,x.styles=[ge,d,E`
      :host {
        display: flex; flex-direction: column;
        height: calc(100dvh - var(--safe-area-inset-top, 0px) - var(--safe-area-inset-bottom, 0px));
        background: var(--primary-background-color); color: var(--primary-text-color);
      }
      header {
        flex: none; height: var(--header-height, 56px); padding: 0 20px 0 12px;
        background: var(--app-header-background-color); color: var(--app-header-text-color);
      }
      h1 { margin: 0; font-size: 20px; font-weight: 400; }
      header > :is(select, span) { max-width: 45%; }
      select { min-height: 40px; cursor: pointer; }
      .empty p { margin: 48px 0 16px; }
    `],n([A({attribute:!1})],x.prototype,"hass",2),n([A({attribute:!1})],x.prototype,"route",2),n([A({type:Boolean})],x.prototype,"narrow",2),n([J()],x.prototype,"entries",2),x=n([p("pixelbridge-panel")],x);export{x as Panel};
/*! Bundled license information:

lit-html/directive.js:
  (**
   * @license
   * Copyright 2017 Google LLC
   * SPDX-License-Identifier: BSD-3-Clause
   *)

lit-html/directive-helpers.js:
lit-html/static.js:
lit-html/directives/live.js:
  (**
   * @license
   * Copyright 2020 Google LLC
   * SPDX-License-Identifier: BSD-3-Clause
   *)

lit-html/directives/keyed.js:
  (**
   * @license
   * Copyright 2021 Google LLC
   * SPDX-License-Identifier: BSD-3-Clause
   *)

lit-html/directives/if-defined.js:
  (**
   * @license
   * Copyright 2018 Google LLC
   * SPDX-License-Identifier: BSD-3-Clause
   *)
*/
