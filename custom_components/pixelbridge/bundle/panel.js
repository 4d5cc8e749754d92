import{$ as X,A as j,Aa as Mi,B as le,Ba as Ci,C as ur,D as v,E as Ce,F as E,G as H,H as ie,I as gt,J as Y,K as gs,L as z,M as L,N as Ti,O as fr,P as gr,Q as W,R as w,S as M,T as A,U as q,V as C,W as B,X as de,Y as $,Z as Ve,_ as br,a as m,aa as P,b as g,ba as O,c as T,ca as bt,d as k,da as Ri,e as fs,ea as Ei,f as be,fa as yr,g as x,ga as vr,h as c,i as He,ia as xr,j as nr,k as ar,ka as wr,l as u,la as $r,ma as kr,n as y,na as _r,o as R,oa as K,p as b,pa as bs,q as G,qa as Le,r as lr,ra as yt,s as dr,sa as vt,t as pr,ta as Oi,u as cr,ua as Sr,v as U,va as Tr,w as mr,x as V,xa as ys,y as hr,ya as Rr,z as n,za as Wt}from"./shared.js";var Or=Symbol.for(""),tn=s=>{if(s?.r===Or)return s?._$litStatic$};var se=(s,...r)=>({_$litStatic$:r.reduce((e,t,i)=>e+(o=>{if(o._$litStatic$!==void 0)return o._$litStatic$;throw Error(`Value passed to 'literal' function must be a 'literal' result: ${o}. Use 'unsafeStatic' to pass non-literal values, but
            take care to ensure page security.`)})(t)+s[i+1],s[0]),r:Or}),Er=new Map,vs=s=>(r,...e)=>{let t=e.length,i,o,a=[],l=[],d,p=0,h=!1;for(;p<t;){for(d=r[p];p<t&&(o=e[p],(i=tn(o))!==void 0);)d+=i+r[++p],h=!0;p!==t&&l.push(o),a.push(d),p++}if(p===t&&a.push(r[t]),h){let f=a.join("$$lit$$");(r=Er.get(f))===void 0&&(a.raw=a,Er.set(f,r=a)),e=l}return s(r,...e)},Mr=vs(c),nl=vs(He),al=vs(nr);var Cr="important",sn=" !"+Cr,re=pr(class extends cr{constructor(s){if(super(s),s.type!==dr.ATTRIBUTE||s.name!=="style"||s.strings?.length>2)throw Error("The `styleMap` directive must be used in the `style` attribute and must be the only part in the attribute.")}render(s){return Object.keys(s).reduce((r,e)=>{let t=s[e];return t==null?r:r+`${e=e.includes("-")?e:e.replace(/(?:^(webkit|moz|ms|o)|)(?=[A-Z])/g,"-$&").toLowerCase()}:${t};`},"")}update(s,[r]){let{style:e}=s.element;if(this.ft===void 0)return this.ft=new Set(Object.keys(r)),this.render(r);for(let t of this.ft)r[t]==null&&(this.ft.delete(t),t.includes("-")?e.removeProperty(t):e[t]=null);for(let t in r){let i=r[t];if(i!=null){this.ft.add(t);let o=typeof i=="string"&&i.endsWith(sn);t.includes("-")||o?e.setProperty(t,o?i.slice(0,-11):i,o?Cr:""):e[t]=i}}return ar}});function Jt(s){let r=s<60?Math.round(s*10)/10:Math.round(s),e={hour:Math.floor(r/3600),minute:Math.floor(r/60)%60,second:r%60};return Object.entries(e).filter(([t,i])=>i||t==="second"&&!r).map(([t,i])=>i.toLocaleString(V(),{style:"unit",unit:t})).join(" ")}function Lr(s){let{id:r,kind:e,effect:t,text:i,color_temp:o,value:a,palette:l,count:d,protocol:p}=s;return[i&&n("alerts.quoted",{text:i}),t,o&&n("alerts.kelvin",{kelvin:o}),a!==void 0&&n("common.percent",{value:a}),l,d&&n("alerts.pixel_count",{count:d}),p?.toUpperCase(),e!=="stream"&&n("alerts.id",{id:r}),rn(s)].filter(Boolean).join(" · ")}var xs=({kind:s,id:r})=>s==="alert"&&Tr(r)==="flash"?"flash":s;function rn({kind:s,remaining:r}){return s==="stream"?n("alerts.until_sender_stops"):r===null?n("alerts.until_cleared"):n("alerts.left",{time:Jt(Math.ceil(r))})}var We=86400,ws=s=>j(`transition.style.${s}`)??s;function Li(s,{transition:r,transition_style:e},t){let i=s.data.info?.transition_styles??[],o=[{value:"",label:n("transition.default")},...i.map(l=>({value:l,label:ws(l)}))],a=l=>t({transition_style:l||null});return c`
    ${i.length?B(n("transition.style_label"),e??"",o,a):u}
    ${C(n("transition.seconds"),r,l=>t({transition:l}),{min:0,max:We,step:"any",placeholder:n("transition.default")})}
  `}var ye=class extends O{constructor(){super(...arguments);this.color="#ff0000";this.effect="";this.text="";this.seconds=10;this.show=e=>{e.preventDefault(),this.bridge.attempt("alert/show",{light:this.light.id,id:"test",color:this.color,effect:this.chosenEffect||void 0,text:this.takesText?this.text:void 0,duration:this.seconds??void 0})}}get effects(){return this.bridge.data.effect_lists.at(this.light.effect_list)??[]}get chosenEffect(){return this.effects.includes(this.effect)?this.effect:""}get takesText(){return!!this.bridge.data.effects.find(({name:t})=>t===this.chosenEffect)?.controls?.text}render(){let e=[{value:"",label:n("alerts.plain")},...[...this.effects].sort().map(i=>({value:i,label:i}))],t=i=>this.color=gt(i);return c`<form class="card" @submit=${this.show}>
      <h2>${n("alerts.try_heading")}</h2>
      <p class="secondary">${n("alerts.try_text")}</p>
      <div class="fields">
        <label class="field">
          <span>${n("alerts.color")}</span>
          <input type="color" .value=${this.color} @input=${t} />
        </label>
        ${B(n("alerts.effect"),this.chosenEffect,e,i=>this.effect=i)}
        ${C(n("alerts.seconds"),this.seconds,i=>this.seconds=i,{min:1,max:We,placeholder:n("alerts.until_cleared")})}
      </div>
      ${this.takesText?q(n("alerts.text"),this.text,i=>this.text=i,{maxlength:500}):u}
      <button class="button primary">${n("alerts.show_on",{light:this.light.name})}</button>
    </form>`}};ye.styles=[v,x`
      .button {
        align-self: start;
        overflow-wrap: anywhere;
      }
      [type="color"] {
        height: 24px;
        cursor: pointer;
      }
      ::-webkit-color-swatch-wrapper {
        padding: 2px 0;
      }
      ::-webkit-color-swatch {
        border: 0;
        border-radius: 4px;
      }
    `],m([b()],ye.prototype,"color",2),m([b()],ye.prototype,"effect",2),m([b()],ye.prototype,"text",2),m([b()],ye.prototype,"seconds",2),ye=m([y("pixelbridge-alert-trial")],ye);var on=1e3,xt,wt,$t,Je=class extends O{constructor(){super(...arguments);this.overlays=[];this.isTooOld=!1;T(this,xt);T(this,wt,0);T(this,$t);this.row=e=>{let{bridge:t}=this,{kind:i,light:o,id:a,color:l,palette:d,value:p}=e,h=t.light(o)?.name??o,f=n("overlays.on",{what:n(`overlays.kind.${xs(e)}`),lights:h}),S=d?t.data.palettes[d]:l?[l]:e.colors,_=()=>ys(t,{light:o,id:a},[i]),N=S&&{width:`${p??100}%`,background:Ei(S.flatMap(I=>[I,I]))};return c`<li>
      ${W(Sr[xs(e)])}
      <div class="grow">
        <h3 class="ellipsis">${f}</h3>
        <p class="hint">${Lr(e)}</p>
      </div>
      ${N&&c`<div class="swatch"><i style=${re(N)}></i></div>`}
      ${i==="stream"?u:M("close",n("overlays.clear_named",{name:`${f} (${a})`}),_)}
    </li>`}}disconnectedCallback(){super.disconnectedCallback(),clearTimeout(g(this,$t)),k(this,xt,void 0)}get covered(){let{bridge:e}=this,t=e.data.lights.map(i=>{let{overlays:o=[],stream:a}=e.stateOf(i)??{};return o.length||a?JSON.stringify([i.id,o,a]):""});return e.data.online?t.join(""):""}willUpdate(){let{covered:e}=this;e!==g(this,xt)&&(k(this,xt,e),this.fetch())}render(){let{bridge:e,light:t}=this,{lights:i}=e.data,o=i.some(d=>e.stateOf(d)?.overlays.length),a=this.isTooOld?!o:!this.covered,l=d=>JSON.stringify([d.kind,d.light,d.id]);return c`<div class="columns">
      <section class="card">
        <div class="row wrap top">
          <h2>${n("alerts.heading")}</h2>
          ${o?w(n("alerts.clear_all"),()=>ys(e,{})):u}
        </div>
        ${a?c`<p class="secondary">${n("alerts.empty")}</p>`:u}
        ${this.isTooOld?c`<pixelbridge-overlay-rows .bridge=${e} .lights=${i}>
              </pixelbridge-overlay-rows>`:c`<ul class="list" ?hidden=${a}>
                ${K(this.overlays,l,this.row)}
              </ul>`}
      </section>
      <pixelbridge-alert-trial .bridge=${e} .light=${t}></pixelbridge-alert-trial>
    </div>`}async fetch(){let e=++be(this,wt)._;if(clearTimeout(g(this,$t)),!this.covered){this.overlays=[];return}try{if(!document.hidden){let{overlays:t}=await this.bridge.request("overlay/list");if(e!==g(this,wt))return;this.overlays=t,this.isTooOld=!1}}catch(t){L(t).code==="unknown_request"&&(this.isTooOld=!0)}e===g(this,wt)&&this.isConnected&&!this.isTooOld&&k(this,$t,setTimeout(()=>{this.fetch()},on))}};xt=new WeakMap,wt=new WeakMap,$t=new WeakMap,Je.styles=[v,x`
      .top {
        justify-content: space-between;
      }
      .list > li {
        padding: 6px 0;
      }
      li > ha-icon {
        color: var(--secondary-text-color);
      }
      li .round {
        margin-inline: -8px;
      }
      .swatch {
        flex: none;
        width: 48px;
        padding: 3px;
        border-radius: 6px;
        background: var(--stage);
      }
      .swatch i {
        display: block;
        height: 10px;
        border-radius: 3px;
      }
    `],m([b()],Je.prototype,"overlays",2),m([b()],Je.prototype,"isTooOld",2),Je=m([y("pixelbridge-alerts-page")],Je);function Pi(s,r,e){let t=URL.createObjectURL(new Blob([r],{type:e}));Object.assign(document.createElement("a"),{href:t,download:s}).click(),setTimeout(()=>URL.revokeObjectURL(t),6e4)}async function kt(s){let r=new Uint8Array(await s.arrayBuffer()),[e,t]=r;if(e===255&&t===254)return new TextDecoder("utf-16le").decode(r);if(e===254&&t===255)return new TextDecoder("utf-16be").decode(r);let i=new TextDecoder().decode(r);return!i.includes("�")||/[\u0080-\ufffc]/.test(i)?i:new TextDecoder("windows-1252").decode(r)}var pe=class extends X{constructor(){super(...arguments);this.isBusy=!1;this.submit=async e=>{if(e.preventDefault(),!this.isBusy){this.isBusy=!0;try{await this.question.submit?.(),this.dialog.close("done")}catch(t){this.error=L(t).message}finally{this.isBusy=!1}}};this.closed=()=>{this.onClosed?.(this.dialog.returnValue==="done"),this.remove()}}firstUpdated(){this.dialog.showModal(),this.renderRoot.querySelector("input[type=text]:focus")?.select()}render(){let{heading:e,action:t,danger:i,content:o}=this.question,a=()=>this.requestUpdate();return c`<dialog aria-labelledby="heading" @close=${this.closed}>
      <form
        class="stack"
        @submit=${this.submit}
        @input=${a}
        @change=${a}
        @click=${a}
      >
        <h2 id="heading">${e}</h2>
        ${o?.()} ${this.error?$("error",this.error):u}
        <div class="row wrap end">
          ${w(n("common.cancel"),()=>this.dialog.close(),{kind:"plain"})}
          <button class="button ${i?"danger":"primary"}" aria-disabled=${this.isBusy}>
            ${t}
          </button>
        </div>
      </form>
    </dialog>`}};pe.styles=[v,x`
      :host {
        display: contents;
      }
      dialog {
        width: min(440px, 100vw - 24px);
        max-width: none;
        padding: 24px;
        border: 0;
        border-radius: var(--ha-dialog-border-radius, 24px);
        overflow-wrap: anywhere;
        background: var(--card-background-color);
        color: var(--primary-text-color);
      }
      dialog::backdrop {
        background: #0008;
      }
      form {
        gap: 16px;
      }
      [aria-disabled="true"] {
        cursor: progress;
      }
    `],m([R({attribute:!1})],pe.prototype,"question",2),m([b()],pe.prototype,"error",2),m([b()],pe.prototype,"isBusy",2),m([G("dialog")],pe.prototype,"dialog",2),pe=m([y("pixelbridge-dialog")],pe);function F(s,r){return new Promise(e=>{(s.shadowRoot??s).append(Object.assign(new pe,{question:r,onClosed:e}))})}function Pr(s,r,e,t){return F(s,{heading:r,action:n("common.save"),content:()=>q(n("common.name"),e,i=>e=i,{required:!0}),submit:()=>t(e.trim())})}function ce(s,r,e,t){return F(s,{heading:n("common.delete_named",{name:r}),action:n("common.delete"),danger:!0,content:()=>c`<p>${t??n("common.cannot_undo")}</p>`,submit:e})}var nn=64e6,an="pixelbridge-backup",ln=["strips","segments","maps","looks","playlists","palettes","pictures"];async function dn(s){if(s.size>nn)throw new z("too_large",n("common.too_large"));let r=await kt(s);try{let e=JSON.parse(r);if(e?.format===an)return e}catch{}throw new z("invalid_json",n("backup.not_a_backup",{name:s.name}))}function pn({bridge:s,created:r,holds:e,replaces:t,problems:i}){let o=r?new Date(r).toLocaleString(V(),{dateStyle:"long",timeStyle:"short"}):"",a="padding: 2px 0; text-align: end; font-weight: inherit";return c`
    <p>${n("backup.made",{name:s?.name??"",when:o})}</p>
    <table>
      <tr class="hint">
        <td></td>
        <th style=${a}>${n("backup.now")}</th>
        <th style=${a}>${n("backup.after")}</th>
      </tr>
      ${ln.filter(l=>e[l]||t[l]).map(l=>c`<tr>
            <th scope="row" style="text-align: start; font-weight: inherit">
              ${n(`backup.kind.${l}`)}
            </th>
            <td style=${a}>${t[l]??0}</td>
            <td style=${a}>${e[l]??0}</td>
          </tr>`)}
    </table>
    ${i.map(({message:l})=>$("warning",l))}
    <p>${n("backup.replaces")}</p>
  `}var Xe=class extends P{constructor(){super(...arguments);this.isBusy=!1}render(){let e=t=>this.outcome?.of===t?$(this.outcome.kind,this.outcome.message):u;return c`<div class="columns" aria-busy=${this.isBusy}>
      <section class="card">
        <h2>${n("backup.save")}</h2>
        <p class="secondary">${n("backup.save_text")}</p>
        <div>
          ${w(n("backup.download"),()=>this.work("save",()=>this.save()),{kind:"primary",icon:"download"})}
        </div>
        ${e("save")}
      </section>
      <section class="card">
        <h2>${n("backup.restore")}</h2>
        <p class="secondary">${n("backup.restore_text")}</p>
        <div>
          ${de(n("backup.choose"),([t])=>this.work("restore",()=>this.restore(t)))}
        </div>
        ${e("restore")}
      </section>
    </div>`}async work(e,t){if(!this.isBusy){this.isBusy=!0,this.outcome=void 0;try{let i=await t();i&&(this.outcome={of:e,kind:"success",message:i})}catch(i){this.outcome={of:e,kind:"error",message:L(i).message}}finally{this.isBusy=!1}}}async save(){let{data:e}=await this.bridge.request("backup/export"),t=new Date().toLocaleDateString("sv"),i=`pixelbridge-${this.bridge.data.info?.id}-${t}.json`;return Pi(i,JSON.stringify(e),"application/json"),n("backup.saved",{name:i})}async restore(e){let t=await dn(e),i=await this.bridge.request("backup/restore",{data:t,dry_run:!0});return await F(this,{heading:n("backup.ask"),action:n("backup.restore"),content:()=>pn(i),submit:()=>this.bridge.request("backup/restore",{data:t})})?n("backup.restored"):void 0}};Xe.styles=[v,x`
      [aria-busy="true"] .button {
        cursor: progress;
      }
    `],m([b()],Xe.prototype,"outcome",2),m([b()],Xe.prototype,"isBusy",2),Xe=m([y("pixelbridge-backup-page")],Xe);var Ni=class{#e=Promise.resolve();toggle(r,e,t){this.#t(r,e,i=>i.includes(t)?i.filter(o=>o!==t):[...i,t])}clear(r,e){this.#t(r,e,()=>[])}#t(r,{id:e},t){this.#e=this.#e.then(()=>{let{effects:i,looks:o}=r.data,a=new Set([...i,...o].map(({name:d})=>d)),l=(r.light(e)?.effects??[]).filter(d=>a.has(d));return r.attempt("light/configure",{light:e,effects:t(l)})})}};var St,_t=class extends O{constructor(){super(...arguments);this.isMarking=!1;T(this,St,new Ni)}render(){let{bridge:e,light:t}=this,i=e.data.effects.find(({name:o})=>o===e.stateOf(t)?.effect);return c`
      <section class="card plain" aria-label=${n("effects.brightness_and_color")}>
        ${U(t.id,c`<pixelbridge-light-controls .bridge=${e} .light=${t}></pixelbridge-light-controls>`)}
      </section>
      ${this.gallery()} ${i?this.controls(i):u}
    `}gallery(){let{bridge:e,light:t,isMarking:i}=this,o=t.effects.length,a=({detail:l})=>i?g(this,St).toggle(e,t,l):wr(e,t,{effect:l});return c`<section class="card gallery">
      <div class="row">
        <h2 class="grow">${n("effects.effects")}</h2>
        ${w(n(i?"effects.done":"effects.choose_favourites"),()=>this.isMarking=!i,{kind:i?"primary":"plain",icon:i?"check":"star-outline"})}
      </div>
      ${i?$("info",n("effects.marking")):u}
      <pixelbridge-layer-row .bridge=${e} .light=${t}></pixelbridge-layer-row>
      <pixelbridge-effect-gallery
        .bridge=${e}
        .light=${t}
        ?marking=${i}
        .value=${i?t.effects:e.stateOf(t)?.effect}
        @picked=${a}
      ></pixelbridge-effect-gallery>
      <div class="row wrap end">
        <p class="hint grow" role="status">
          ${o?n("effects.only_favourites",{count:o,name:t.name}):n("effects.no_favourites",{name:t.name})}
        </p>
        ${i&&o?w(n("effects.clear_favourites"),()=>g(this,St).clear(e,t),{kind:"plain"}):u}
      </div>
    </section>`}controls(e){let{bridge:t,light:i}=this,o=i.effects.includes(e.name),a=()=>g(this,St).toggle(t,i,e.name);return c`<section class="card running">
      <div class="row">
        <div class="grow">
          <h2 class="ellipsis">${e.name}</h2>
          <p class="secondary">${br(e)}</p>
        </div>
        ${M(o?"star":"star-outline",n("effects.favourite"),a,{pressed:o})}
      </div>
      ${Rr(t,i)}
      ${A(n("effects.reverse"),!!t.stateOf(i)?.reverse,l=>t.command(i,{reverse:l}))}
    </section>`}};St=new WeakMap,_t.styles=[v,x`
      :host {
        display: grid;
        grid-template-columns: minmax(0, 1fr);
        gap: 8px;
        --gallery-height: 280px;
      }
      .gallery .hint {
        flex-basis: 200px;
      }
      .running p {
        overflow-wrap: anywhere;
      }
      @media (min-width: 1000px) {
        :host {
          grid-template: "plain gallery" auto "running gallery" 1fr / minmax(0, 2fr) minmax(0, 3fr);
          gap: 16px;
          align-items: start;
          --gallery-height: max(280px, 100dvh - 470px);
          --tile-width: 96px;
        }
        .plain {
          grid-area: plain;
        }
        .gallery {
          grid-area: gallery;
          --picture-height: 54px;
        }
        .running {
          grid-area: running;
        }
      }
    `],m([b()],_t.prototype,"isMarking",2),_t=m([y("pixelbridge-effects-page")],_t);function Nr(s){let r=s.parentElement??s.getRootNode().host;return r?/auto|scroll/.test(getComputedStyle(r).overflowY)&&r.scrollHeight>r.clientHeight?r:Nr(r):null}function cn(s,{y:r}){let{top:e,bottom:t}=s.getBoundingClientRect(),i=Math.max(r-t+48,0)-Math.max(e+48-r,0);s.scrollTop+=Math.max(-1,Math.min(i/48,1))*14}function mn(){let s=r=>r.stopPropagation();addEventListener("click",s,{capture:!0,signal:AbortSignal.timeout(0)})}function Ar(s,r,e,t){if(s.button!==0||!s.isPrimary)return;let i=new AbortController,o={signal:i.signal,capture:!0},a=Nr(r),l;function d(){i.signal.aborted||!l||(a&&cn(a,l),e(l),requestAnimationFrame(d))}function p({pointerId:f,clientX:S,clientY:_}){let N=Math.hypot(S-s.clientX,_-s.clientY)>=6;f!==s.pointerId||!(l??N)||(l||requestAnimationFrame(d),l={x:S,y:_})}function h(f){("key"in f?f.key!=="Escape":f.pointerId!==s.pointerId)||(i.abort(),l&&(mn(),t(f.type==="pointerup"?l:void 0)))}addEventListener("pointermove",p,o);for(let f of["pointerup","pointercancel","keydown"])addEventListener(f,h,o)}var hn=16;function Tt(s,r,e){let t=[...s];return t.splice(e,0,...t.splice(r,1)),t}var Ai=s=>c`<button
    type="button"
    class="round handle"
    data-name=${s}
    aria-label=${n("sortable.move",{name:s})}
    title=${n("sortable.how")}
  >
    ${W("drag-horizontal-variant")}
  </button>`,Fi=x`
  .handle {
    cursor: grab;
    touch-action: none;
    user-select: none;
  }
  [data-dragged] {
    opacity: 0.4;
  }
`,Ye=class extends X{constructor(){super(...arguments);this.said="";this.pressed=e=>{let t=e.target.closest(".handle"),i=t?.closest("li");if(!i)return;let o=a=>{let l=this.items.indexOf(i);a!==void 0&&this.move(l,a>l?a-1:a)};this.follow(e,t?.dataset.name??"",a=>a&&this.gapAt(a),o,i)};this.keyed=e=>{let t=e.target.closest(".handle")?.closest("li");if(!t)return;let i=this.items.indexOf(t),o={ArrowUp:i-1,ArrowDown:i+1,Home:0,End:this.items.length-1};if(!(e.key in o))return;e.preventDefault();let a=o[e.key];this.move(i,a)&&queueMicrotask(()=>this.items.at(a)?.querySelector(".handle")?.focus())}}get items(){return[...this.querySelectorAll(":scope > * > li")]}receive(e,t,i){let o=a=>a&&this.isUnder(a)?this.gapAt(a):void 0;this.follow(e,t,o,a=>a!==void 0&&i(a))}render(){let{name:e,at:t,lineY:i}=this.drag??{};return c`<slot @pointerdown=${this.pressed} @keydown=${this.keyed}></slot>
      ${i===void 0?u:c`<div class="line" style=${re({top:`${i}px`})}></div>`}
      ${t&&c`<div class="ghost ellipsis" style=${re({left:`${t.x}px`,top:`${t.y}px`})}>
          ${e}
        </div>`}
      <span class="unseen" aria-live="polite">${this.said}</span>`}follow(e,t,i,o,a){Ar(e,this,d=>{let p=i(d);a?.toggleAttribute("data-dragged",!0),this.drag={name:t,at:d,lineY:p===void 0?p:this.heightOf(p)}},d=>{a?.removeAttribute("data-dragged"),this.drag=void 0,o(i(d))})}move(e,t){let i=this.items.length;return e<0||t<0||t>=i||t===e?!1:(E(this,"moved",{from:e,to:t}),this.said=n("sortable.moved",{place:t+1,total:i}),!0)}isUnder({x:e,y:t}){let{left:i,right:o,top:a,bottom:l}=this.getBoundingClientRect();return Math.max(i-e,e-o,a-t,t-l)<=hn}gapAt({y:e}){return this.items.map(i=>i.getBoundingClientRect()).filter(({top:i,height:o})=>i+o/2<e).length}heightOf(e){let t=e?this.items.at(e-1):void 0;return t?t.getBoundingClientRect().bottom-this.getBoundingClientRect().top:0}};Ye.styles=[v,x`
      :host {
        position: relative;
      }
      .line,
      .ghost {
        pointer-events: none;
      }
      .line {
        position: absolute;
        inset-inline: 0;
        height: 3px;
        margin-top: -1px;
        border-radius: 2px;
        background: var(--primary-color);
      }
      .ghost {
        position: fixed;
        z-index: 10;
        max-width: 200px;
        padding: 8px 14px;
        border-radius: 18px;
        translate: -16px -130%;
        background: var(--accent-fill);
        color: #fff;
        box-shadow: 0 4px 12px #0005;
      }
    `],m([b()],Ye.prototype,"drag",2),m([b()],Ye.prototype,"said",2),Ye=m([y("pixelbridge-sortable")],Ye);var un=String.raw`\s*#?([0-9a-fA-F]{3}){1,2}\s*`;function qi(s,r){let e=t=>{let i=t.target;if(!i.reportValidity())return;let o=i.value.trim().replace("#","").toLowerCase();r(`#${o.length===3?o.replace(/./g,"$&$&"):o}`)};return c`<div class="row">
    <input
      type="color"
      aria-label=${n("color_field.pick")}
      .value=${s}
      @input=${t=>r(gt(t))}
    />
    <label class="field grow"
      ><span>${n("color_field.hex")}</span>
      <input
        type="text"
        required
        autocomplete="off"
        spellcheck="false"
        pattern=${un}
        title=${n("color_field.format")}
        .value=${s}
        @change=${e}
      />
    </label>
  </div>`}var fn=String.raw`\s*(\d+|\d+([.,]\d+)?\s*%)\s*`;function Fr(s,r,e){let t=r.height>1,i=(d,p,h)=>gn(p,s[d],h,f=>e({[d]:f})),o=(d,p,h)=>C(n(`layers.area.${d}`),s[d],f=>e({[d]:f??void 0}),{min:h,placeholder:String(p)}),a=d=>A(n(`layers.area.${d}`),s[d]===!0,p=>e({[d]:p||void 0})),l=["mirror","flip_x","mirror_y","flip_y","transpose"].filter((d,p)=>!r.map&&(p<2||t)||s[d]);return c`
    <p class="hint">
      ${t?n("layers.area.hint_rows",{width:r.width,height:r.height}):n("layers.area.hint",{width:r.width})}
    </p>
    <div class="fields">
      ${i("start",n(t?"layers.area.left":"layers.area.start"),"0")}
      ${i("length",n(t?"layers.area.width":"layers.area.length"),n("layers.area.rest"))}
      ${t?i("top",n("layers.area.top"),"0"):u}
      ${t?i("height",n("layers.area.height"),n("layers.area.rest")):u}
    </div>
    <div class="fields">
      ${o("grouping",1,1)} ${o("spacing",0,0)} ${o("offset",0)}
    </div>
    ${l.map(a)}
  `}function gn(s,r,e,t){let i=o=>{let a=o.target,l=a.value.replace(/\s/g,"").replace(",",".");a.reportValidity()&&t(l.endsWith("%")?l:l?Number(l):void 0)};return c`<label class="field"
    ><span>${s}</span>
    <input
      type="text"
      autocomplete="off"
      pattern=${fn}
      title=${n("layers.area.format")}
      placeholder=${e}
      .value=${String(r??"")}
      @change=${i}
    />
  </label>`}var Rt=({effect:s=Ve})=>s===Ve,Bi=s=>Rt(s)?n("layers.plain"):String(s.effect),Di=s=>j(`layers.blend_name.${s}`)??s,Ii=s=>s.color||s.color_temp?_r(s):"#ffffff";function Ui(s){let[r,e,t]=bt(s);return{color:{r,g:e,b:t},color_temp:void 0}}var Et=class extends O{constructor(){super(...arguments);this.adjust=e=>E(this,"adjusted",e)}render(){let{bridge:e,layer:t,adjust:i}=this,o=t.blend??"normal",a=(e.data.info?.blends??[o]).map(p=>({value:p,label:Di(p)})),l=e.light(t.across),d=Ii(t);return c`<div class="stack">
      ${l?c`<p class="hint">${n("layers.across",{strip:l.name,light:this.light.name})}</p>`:u}
      ${Rt(t)?qi(d,p=>i(Ui(p))):u}
      <div>
        ${B(n("layers.blend"),o,a,p=>i({blend:p}))}
        <p class="hint below">${j(`layers.blend_hint.${o}`)}</p>
      </div>
      ${this.level("opacity",0)} ${this.level("brightness",1)}
      ${Rt(t)?u:c`
              <pixelbridge-effect-controls
                compact
                .bridge=${e}
                .effect=${t.effect}
                .values=${t}
                .color=${d}
                .without=${["duration"]}
                @adjusted=${({detail:p})=>i(p)}
              ></pixelbridge-effect-controls>
              ${A(n("layers.reverse"),t.reverse===!0,p=>i({reverse:p}))}
            `}
      <details>
        <summary>${n("layers.area.heading")}</summary>
        <div class="stack">${Fr(t,l??this.light,i)}</div>
      </details>
    </div>`}level(e,t){return c`<pixelbridge-slider
      label=${n(`layers.level.${e}`)}
      min=${t}
      max="100"
      .value=${yr(this.layer[e]??255)}
      .describe=${i=>n("common.percent",{value:i})}
      @moved=${({detail:i})=>this.adjust({[e]:Math.round(i*255/100)})}
    ></pixelbridge-slider>`}};Et.styles=[v,Oi,x`
      .below {
        padding: 4px 12px 0;
      }
      summary {
        padding: 10px 0;
        font-weight: 500;
        cursor: pointer;
      }
    `],m([R({attribute:!1})],Et.prototype,"layer",2),Et=m([y("pixelbridge-layer-editor")],Et);var ji=class{constructor(r,e,t){this.bridge=r;this.light=e;this.onChange=t}#e=[];#t=0;#i=!1;#s;get entries(){return this.#i||this.#o(this.bridge.stateOf(this.light)?.layers??[]),this.#e}add(r){let e=++this.#t,t=this.bridge.stateOf(this.light)?.state==="OFF";return this.set([...this.entries,{key:e,layer:r}],t?{state:"ON"}:{}),e}change(r,e){this.set(this.entries.map(t=>t.key===r?{key:r,layer:{...t.layer,...e}}:t))}remove(r){this.set(this.entries.filter(e=>e.key!==r))}set(r,e={}){this.#e=r,this.#s={...this.#s,...e,layers:r.map(({layer:t})=>t)},this.#i||this.#r(),this.onChange()}async#r(){for(this.#i=!0;this.#s;){let r=this.#s;this.#s=void 0,await this.bridge.command(this.light,r)}this.#i=!1,this.onChange()}#o(r){let e=new Set(this.#e),t=o=>{let a=[...e].find(({layer:l})=>o(l));return a&&e.delete(a),a?.key},i=r.map(o=>t(a=>JSON.stringify(a)===JSON.stringify(o)));this.#e=r.map((o,a)=>({key:i[a]??t(l=>l.effect===o.effect)??++this.#t,layer:o}))}};var bn=["Sunrise","Sunset","Countdown"],me,Qe=class extends O{constructor(){super(...arguments);T(this,me)}willUpdate(e){e.has("bridge")&&k(this,me,new ji(this.bridge,this.light,()=>this.requestUpdate()))}render(){let e=this.bridge.stateOf(this.light)?.layers===null;return c`<section class="card">
      <h2 tabindex="-1">${n("layers.heading")}</h2>
      ${e?this.dispute():this.layers(g(this,me))}
    </section>`}layers(e){let{effect:t=Ve,state:i}=this.bridge.stateOf(this.light)??{},o=[...e.entries].reverse(),a=o.length>=8,l=({detail:{from:p,to:h}})=>e.set(Tt(o,p,h).reverse()),d=()=>e.set(e.entries,{state:"ON"});return c`
      ${o.length?c`<pixelbridge-sortable @moved=${l}>
                <ol class="list">
                  ${K(o,({key:p})=>p,p=>this.row(e,p))}
                </ol>
              </pixelbridge-sortable>
              <p class="hint">${n("layers.base",{name:Bi({effect:t})})}</p>`:c`<p class="secondary">${n("layers.none_yet")}</p>`}
      ${this.removed&&!a?Br(n("layers.removed",{name:Bi(this.removed.entry.layer)}),n("layers.undo"),()=>this.restore()):u}
      ${i==="OFF"&&o.length?Br(n("layers.is_off",{light:this.light.name}),n("layers.turn_on"),d):u}
      ${a?$("info",n("layers.full",{most:8})):u}
      <div class="row wrap">
        ${w(n("layers.add_effect"),()=>this.addEffect(),{icon:"plus",disabled:a})}
        ${w(n("layers.add_color"),()=>this.add({effect:Ve,...Ui("#0060ff"),opacity:128}),{icon:"plus",disabled:a})}
      </div>
    `}row(e,t){let{bridge:i}=this,{key:o,layer:a}=t,l=Bi(a),d=o===this.openKey;return c`<li>
      <div class="row">
        ${Ai(l)}
        <button
          type="button"
          class="row grow opener"
          aria-expanded=${d}
          @click=${()=>this.openKey=d?void 0:o}
        >
          ${Rt(a)?c`<span class="picture" style="background: ${Ii(a)}"></span>`:c`<pixelbridge-effect-picture
                  class="picture"
                  .bridge=${i}
                  .effect=${l}
                  .edition=${i.data.online&&i.data.effects}
                ></pixelbridge-effect-picture>`}
          <span class="grow">
            <span class="ellipsis">${l}</span>
            <span class="hint ellipsis"
              >${Di(a.blend??"normal")} · ${vr(a.opacity??255)}</span
            >
          </span>
          ${W(d?"chevron-up":"chevron-down")}
        </button>
        ${M("delete-outline",n("layers.remove",{name:l}),()=>this.takeOut(t))}
      </div>
      ${d?c`<pixelbridge-layer-editor
              .bridge=${i}
              .light=${this.light}
              .layer=${a}
              @adjusted=${({detail:p})=>e.change(o,p)}
            ></pixelbridge-layer-editor>`:u}
    </li>`}dispute(){let{bridge:e,light:t}=this,i=e.segmentsOn(t.id).filter(a=>e.stateOf(a)?.layers?.length!==0).map(({id:a,name:l})=>({value:a,label:l})),o=()=>F(this,{heading:n("layers.clear"),action:n("common.delete"),danger:!0,content:()=>c`<p>${n("common.cannot_undo")}</p>`,submit:()=>e.request("lights/set",{lights:{[t.id]:{layers:[]}}})});return c`
      ${$("info",n("layers.disputed",{light:t.name}))}
      <pixelbridge-picker
        label=${n("layers.segments")}
        .options=${i}
        ?hidden=${!i.length}
        @picked=${({detail:a})=>Ce(this,"light-picked",a)}
      ></pixelbridge-picker>
      <div class="row end">${w(n("layers.clear"),o,{kind:"danger"})}</div>
    `}add(e){this.removed=void 0,this.openKey=g(this,me).add(e)}addEffect(){let e;return F(this,{heading:n("layers.add_effect"),action:n("layers.add"),content:()=>c`<pixelbridge-effect-gallery
          style="--gallery-height: 45vh"
          .bridge=${this.bridge}
          .light=${this.light}
          .value=${e}
          .without=${[Ve,...bn]}
          @picked=${({detail:t})=>e=t}
        ></pixelbridge-effect-gallery>`,submit:()=>{if(!e)throw new z("invalid_value",n("layers.choose_first"));this.add({effect:e,blend:"over"})}})}takeOut(e){let t=g(this,me).entries.findIndex(({key:i})=>i===e.key);this.removed={entry:e,at:t},g(this,me).remove(e.key),this.renderRoot.querySelector("h2")?.focus({preventScroll:!0})}restore(){if(!this.removed)return;let{entries:e}=g(this,me);g(this,me).set(Tt([...e,this.removed.entry],e.length,this.removed.at)),this.removed=void 0}};me=new WeakMap,Qe.styles=[v,Fi,x`
      h2:focus-visible {
        outline: 0;
      }
      .list {
        border-bottom: 1px solid var(--divider-color);
      }
      .list > li {
        display: block;
      }
      li > .row {
        gap: 0;
        margin-inline: -8px;
      }
      .opener {
        gap: 12px;
        min-height: 56px;
        text-align: start;
      }
      .opener .ellipsis {
        display: block;
      }
      .opener ha-icon {
        color: var(--secondary-text-color);
      }
      .picture {
        flex: none;
        width: 48px;
        height: 32px;
        overflow: hidden;
        border-radius: 6px;
        background: var(--stage);
        box-shadow: 0 0 0 1px var(--divider-color);
      }
      .notice.row {
        padding-block: 2px;
        padding-inline-end: 0;
      }
      pixelbridge-picker {
        --tallest: 160px;
      }
      pixelbridge-layer-editor {
        padding: 4px 0 8px;
      }
    `],m([b()],Qe.prototype,"openKey",2),m([b()],Qe.prototype,"removed",2),Qe=m([y("pixelbridge-layer-list")],Qe);var Br=(s,r,e)=>c`<div class="notice row" role="status">
    <span class="grow">${s}</span>${w(r,e,{kind:"plain"})}
  </div>`;var Xt=12,$s=5,ks=4,Dr=s=>Math.min(Math.floor(s*ks),ks-1)/(ks-1);function yn(s){let r=(t,i)=>s?Math.hypot(t-.5,i-.5)*Math.SQRT2:Math.abs(2*t-1),e=(t,i)=>s?1-i:t;return{wipe:t=>t,wipe_right:t=>t,wipe_back:t=>1-t,wipe_left:t=>1-t,wipe_up:e,wipe_down:(t,i)=>1-e(t,i),middle:r,edges:(t,i)=>1-r(t,i),steps:(t,i)=>Dr(e(t,i)),steps_back:(t,i)=>1-Dr(e(t,i)),dissolve:(t,i)=>Math.abs(Math.sin(t*91+i*57)*43)%1,clock:(t,i)=>s?(Math.atan2(t-.5,.5-i)/(2*Math.PI)+1)%1:t}}function Ir(s,r,e){let t=yn(r)[s],i=(a,l)=>r?t?Y(2-3*t(a,l),0,1):.5:t?+(t(a,0)<=.1+.9*l):l,o=Array.from({length:Xt*$s},(a,l)=>{let[d,p]=[l%Xt,Math.floor(l/Xt)],h=i(d/(Xt-1),p/($s-1)),f=.12+.88*(e?1-h:h);return He`<circle cx=${d+1} cy=${p+1} r="0.38" opacity=${f}></circle>`});return c`<svg
    viewBox="0 0 ${Xt+1} ${$s+1}"
    fill="#ffc107"
    aria-hidden="true"
    style="display: block; width: 100%; height: 100%; background: var(--stage)"
  >
    ${o}
  </svg>`}var _s="",vn={transition_style:null,transition_style_off:null,transition_on:null,transition_off:null,transition_steps:null},xn=["wipe_left","wipe_right","wipe_up","wipe_down","clock"],Yt=class extends bs{};Yt.styles=[...bs.styles,x`
      :host {
        --tile-width: 96px;
        --picture-height: 48px;
      }
      .tiles {
        align-items: start;
      }
      .tiles .label {
        white-space: normal;
        line-height: 1.3;
      }
    `],Yt=m([y("pixelbridge-style-picker")],Yt);var Qt,Ot=class extends O{constructor(){super(...arguments);this.way="on";T(this,Qt,Promise.resolve())}render(){let{light:e,way:t}=this,i=t==="on"?"transition_style":"transition_style_off",o=e[i]??_s,a=["on","off"].map(l=>({value:l,label:n(`transitions.way.${l}`)}));return c`<section class="card">
      <h2>${n("transitions.heading")}</h2>
      <p class="secondary">${n("transitions.about",{light:e.name})}</p>
      <pixelbridge-picker
        label=${n("transitions.heading")}
        .options=${a}
        .value=${t}
        @picked=${({detail:l})=>this.way=l}
      ></pixelbridge-picker>
      <pixelbridge-style-picker
        kind="tiles"
        label=${n("transition.style_label")}
        .options=${this.tiles(o)}
        .value=${o}
        @picked=${({detail:l})=>this.chooseStyle(i,l)}
      ></pixelbridge-style-picker>
      <p class="hint">${n(e.height>1?"transitions.key_flat":"transitions.key_line")}</p>
      <div class="fields">
        ${U(`${e.id} ${t}`,this.fields(o||e.transition_style))}
      </div>
      <div class="row wrap end">
        ${w(n("transitions.reset"),()=>this.configure(vn),{kind:"plain"})}
        ${w(n(`transitions.try.${t}`),()=>this.try(),{icon:"play"})}
      </div>
    </section>`}tiles(e){let{light:t}=this,i=t.height>1,o=(l,d,p=l)=>{let h=c`<div class="picture">
        ${Ir(p,i,this.way==="off")}
      </div>`;return{value:l,label:d,picture:h}},a=(this.bridge.data.info?.transition_styles??[]).filter(l=>i||l===e||!xn.includes(l)).map(l=>o(l,ws(l)));return this.way==="on"?a:[o(_s,n("transitions.same"),t.transition_style??""),...a]}fields(e){let{light:t,way:i}=this,o=(a,l,d)=>C(a,t[l],p=>this.configure({[l]:p}),{...d,placeholder:n("transition.default")});return c`
      ${o(n(`transitions.time.${i}`),`transition_${i}`,{min:0,max:We,step:"any"})}
      ${e?.startsWith("steps")?o(n("transitions.steps"),"transition_steps",{min:2,max:1e3}):u}
    `}async chooseStyle(e,t){let{id:i}=this.light;await this.configure({[e]:t||null});let o=this.bridge.light(i);t===_s&&o?.transition_style_off&&await this.configure({[e]:o.transition_style},i)}configure(e,t=this.light.id){return k(this,Qt,this.bridge.attempt("light/configure",{light:t,...e}))}async try(){let{bridge:e,light:t}=this,[i,o]=this.way==="on"?["OFF","ON"]:["ON","OFF"];await g(this,Qt),await e.command(t,{state:i,transition:0})&&await e.command(t,{state:o})}};Qt=new WeakMap,Ot.styles=v,m([b()],Ot.prototype,"way",2),Ot=m([y("pixelbridge-light-transitions")],Ot);var Zt=class extends O{render(){let{bridge:r,light:e}=this,{blends:t,transition_styles:i}=r.data.info??{};return c`<div class="columns">
      ${t?U(e.id,c`<pixelbridge-layer-list
                .bridge=${r}
                .light=${e}
              ></pixelbridge-layer-list>`):$("info",n("common.bridge_too_old"))}
      ${i?c`<pixelbridge-light-transitions
              .bridge=${r}
              .light=${e}
            ></pixelbridge-light-transitions>`:u}
    </div>`}};Zt.styles=v,Zt=m([y("pixelbridge-layers-page")],Zt);var wn=512,$n=64;async function Ur(s,r){let{bridge:e}=s,t=Wt(e,s.light),i=wn-e.data.lights.filter(_=>_.strip).length,[o,a]=[t.name,2],[l,d]=[r,0],p=!0,h=Object.assign(document.createElement("progress"),{hidden:!0});h.ariaLabel=n("layout.split"),h.style.cssText="width: 100%; accent-color: var(--primary-color)";let f=()=>{let _={min:d+1,max:Math.min(r.length,i),required:!0},N={first:r.start,last:r.start+r.length-1,name:o.trim()};return c`${C(n("layout.parts"),a,I=>a=I??2,_)}
      ${q(n("common.name"),o,I=>o=I,{required:!0,maxlength:96})}
      <p class="hint">${n("layout.split_hint",N)}</p>
      ${h}`},S=async()=>{for(;d<a&&p;d++){Object.assign(h,{hidden:!1,value:d/a});let _=Math.ceil(l.length/(a-d)),N={name:`${o.trim()} ${d+1}`,strip:t.id,start:l.start,length:_};await e.request("segment/create",N),l={start:l.start+_,length:l.length-_}}};await F(s,{heading:n("layout.split"),action:n("layout.do_split"),content:f,submit:S}),p=!1}function kn(s,r){let e=r.map(({id:o,name:a})=>({value:o,label:a})),t=(r.find(({id:o})=>o===s.strip)?.pixels??1)-1,i=o=>C(n(`segment.${o}`),s[o],a=>s[o]=a??0,{min:0,max:t,required:!0});return c`${r.length>1?B(n("layout.strip"),s.strip,e,o=>s.strip=o):u}
    <div class="fields">${i("first")} ${i("last")}</div>
    ${A(n("layout.backwards"),s.reverse,o=>s.reverse=o)}`}function jr(s){let{bridge:r,light:e}=s,t=e.ranges.map(({strip:l,start:d,length:p,reverse:h=!1})=>({strip:l,first:d,last:d+p-1,reverse:h})),i=()=>{let l=Wt(r,e),{start:d=0,length:p=1}=Ci(Mi(r,l),l.pixels)??{};t.push({strip:l.id,first:d,last:d+p-1,reverse:!1})},o=(l,d)=>{let p=n("layout.range",{number:d+1}),h=()=>t.splice(d,1);return c`<div class="stack" role="group" aria-label=${p}>
      <div class="row">
        <h3 class="grow">${p}</h3>
        ${M("delete-outline",n("layout.remove_range"),h,{disabled:t.length<2})}
      </div>
      ${kn(l,r.strips)}
    </div>`},a=({strip:l,first:d,last:p,reverse:h})=>{if(p<d)throw new z("invalid_value",n("layout.range_wrong"));let f=new Set(r.light(l)?.ranges[0].skip),S=e.ranges.flatMap(_=>_.strip===l?_.skip:[]).filter(_=>_>=d&&_<=p&&!f.has(_));return{strip:l,start:d,length:p-d+1,reverse:h,skip:S}};F(s,{heading:n("layout.ranges"),action:n("common.save"),content:()=>c`<p class="hint">${n("layout.ranges_hint")}</p>
        ${K(t,l=>l,o)}
        <div>
          ${w(n("layout.add_range"),i,{icon:"plus",disabled:t.length>=$n})}
        </div>`,submit:()=>r.request("segment/update",{id:e.id,ranges:t.map(a)})})}var Mt=class extends O{constructor(){super(...arguments);this.refusals=0}render(){let{bridge:e,light:t}=this,i=Wt(e,t),o=Mi(e,i),a=Ci(o,i.pixels);return c`<section class="card">
      <h2>${n("layout.segments")}</h2>
      ${o.length?c`<pixelbridge-segment-bar editing .bridge=${e} .light=${t}>
            </pixelbridge-segment-bar>`:c`<p class="secondary">${n("layout.no_segments")}</p>`}
      <pixelbridge-segment-editor .bridge=${e} .light=${t}>
        ${a&&a.length>1&&!t.strip?w(n("layout.split"),()=>Ur(this,a),{icon:"view-column-outline"}):u}
      </pixelbridge-segment-editor>
      ${t.strip?U(`${t.id} ${this.refusals}`,this.options()):u}
    </section>`}options(){let{light:e}=this,t=o=>{let[a,l]=[n(`layout.option.${o}`),n(`layout.option.${o}_hint`)];return A(a,e[o]??!1,d=>this.change({[o]:d}),l)},i=(o,a)=>{let l=d=>this.change({[o]:d??a??0});return C(n(`layout.option.${o}`),e[o],l,{min:a})};return c`<fieldset class="stack" ?disabled=${e.source!=="runtime"}>
      ${t("reverse")} ${e.map?u:t("mirror")}
      ${e.map??e.matrix?u:c`<div class="fields">
                ${i("grouping",1)} ${i("spacing",0)} ${i("offset")}
              </div>
              <p class="hint">${n("layout.option.numbers_hint")}</p>`}
      <div class="row">
        <span class="grow"
          >${n("layout.ranges")}<br /><span class="hint">${this.ranges}</span></span
        >
        ${w(n("layout.edit_ranges"),()=>jr(this),{kind:"plain"})}
      </div>
    </fieldset>`}get ranges(){return this.light.ranges.map(({strip:t,start:i,length:o,reverse:a})=>{let l=[i,i+o-1],[d,p]=a?l.reverse():l;return n("layout.range_of",{first:d,last:p,strip:this.bridge.light(t)?.name??t})}).join(" · ")}async change(e){await this.bridge.attempt("segment/update",{id:this.light.id,...e})||this.refusals++}};Mt.styles=[v,x`
      pixelbridge-segment-bar {
        padding: 24px 24px 16px;
        border-radius: var(--radius);
        background: var(--stage);
      }
      fieldset {
        margin: 0;
        padding: 12px 0 0;
        border: 0;
        border-top: 1px solid var(--divider-color);
      }
      fieldset:disabled {
        opacity: 1;
      }
      .fields {
        grid-template-columns: repeat(3, 1fr);
      }
    `],m([b()],Mt.prototype,"refusals",2),Mt=m([y("pixelbridge-segments-card")],Mt);var Kr={front:[0,1],side:[2,1]},_n={ArrowLeft:[-1,0],ArrowRight:[1,0],ArrowUp:[0,-1],ArrowDown:[0,1]},Sn={PageUp:-1,PageDown:1},Ss=.06,Tn=.005,Rn=.05,En=24,Q,ve,oe=class extends X{constructor(){super(...arguments);this.places=[];this.guessed=new Set;this.movable=!1;this.side="front";T(this,Q,{left:0,top:0,width:1,height:1});T(this,ve);this.grab=e=>{if(!this.movable||e.button!==0)return;let[t,i]=this.pointed(e);if(!(e.target instanceof HTMLButtonElement)){let[a,l]=this.axes,d=this.places.map(f=>f?Math.hypot(f[a]-t,f[l]-i):1/0),p=d.reduce((f,S)=>Math.min(f,S)),h=En*g(this,Q).width/this.paper.clientWidth;if(this.row=p<=h?d.indexOf(p):void 0,e.pointerType==="touch")return}let o=this.flat(this.row);o&&(k(this,ve,[o[0]-t,o[1]-i]),this.paper.setPointerCapture(e.pointerId))};this.drag=e=>{if(!g(this,ve))return;let[t,i]=this.pointed(e);this.moveTo(t+g(this,ve)[0],i+g(this,ve)[1])};this.release=e=>{e.target===this.paper&&(k(this,ve,void 0),this.requestUpdate("places"),this.paper.querySelector("button")?.focus({preventScroll:!0}))};this.step=e=>{let[t,i,o]=[this.flat(this.row),_n[e.key],Sn[e.key]];if(!t||!(i??o))return;e.preventDefault();let a=e.shiftKey?Rn:Tn;i&&this.moveTo(t[0]+i[0]*a,t[1]+i[1]*a);let l=this.places.flatMap((d,p)=>d?[p]:[]);o&&(this.row=l[l.indexOf(this.row??0)+o]??this.row)}}get isSolid(){return this.places.some(e=>e?.[2])}get axes(){return Kr[this.isSolid?this.side:"front"]}flat(e){let t=e===void 0?void 0:this.places[e],[i,o]=this.axes;return t?[t[i],t[o]]:void 0}willUpdate(e){if(this.backdrop)k(this,Q,{left:0,top:0,...this.backdrop});else if(!g(this,ve)&&(e.has("places")||e.has("side"))){let[[t,i],[o,a]]=this.axes.map(l=>{let d=this.places.flatMap(f=>f?[f[l]]:[]),[p,h]=[Math.min,Math.max].map(f=>d.reduce((S,_)=>f(S,_),0));return[p-Ss,h-p+2*Ss]});k(this,Q,{left:t,top:o,width:i,height:a})}}render(){let{left:e,top:t,width:i,height:o}=g(this,Q);return c`<div class="stack">
      <div class="stage">
        <div
          class="paper"
          style="--aspect: ${i/o}"
          @pointerdown=${this.grab}
          @pointermove=${this.drag}
          @lostpointercapture=${this.release}
        >
          ${this.backdrop?c`<img alt="" src=${this.backdrop.url} />`:u}
          <svg
            viewBox="${e} ${t} ${i} ${o}"
            role="img"
            aria-label=${n("layout.drawing")}
          >
            ${this.dots()}
          </svg>
          ${this.movable?this.handle():u}
        </div>
      </div>
      ${this.movable?this.controls():u}
    </div>`}dots(){let[e,t]=this.axes,i=this.places.flatMap((f,S)=>f?[{at:`${f[e]} ${f[t]}`,isGuessed:this.guessed.has(S)}]:[]);if(!i.length)return He``;let{width:o,height:a}=g(this,Q),l=Math.max(o,a)*Math.max(Math.min(o,a)-2*Ss,.02),d=Y(Math.sqrt(l/i.length)/3,.003,this.backdrop?.012:.03),p=f=>f.map(({at:S})=>`M${S}h0`).join(""),h=p(i.filter(({isGuessed:f})=>f));return He`
      <polyline points=${i.map(({at:f})=>f).join(" ")} stroke-width=${d/5} />
      <path class="first" d=${p(i.slice(0,1))} stroke-width=${d*2.2} />
      <path class="dots" d=${p(i)} stroke-width=${d} />
      <path class="guessed" d=${h} stroke-width=${d*1.6} />
      <path class="hollow" d=${h} stroke-width=${d*.8} />`}handle(){let[e,{left:t,top:i,width:o,height:a}]=[this.flat(this.row),g(this,Q)];if(!e)return u;let l=n("layout.move_pixel",{pixel:this.row??0});return c`<button
      type="button"
      class="handle"
      aria-label=${l}
      aria-describedby="how"
      style="left: ${100*(e[0]-t)/o}%; top: ${100*(e[1]-i)/a}%"
      @keydown=${this.step}
    ></button>`}controls(){let e=Object.keys(Kr).map(i=>({value:i,label:n(`layout.side.${i}`)})),t=i=>this.row=i??void 0;return c`<div class="fields">
        ${C(n("layout.pixel"),this.row,t,{min:0,max:this.places.length-1})}
        ${this.isSolid?B(n("layout.seen"),this.side,e,i=>this.side=i):u}
      </div>
      <p id="how" class="hint">${n("layout.how_to_move")}</p>`}pointed({clientX:e,clientY:t}){let{left:i,top:o,width:a}=this.paper.getBoundingClientRect(),l=g(this,Q).width/a;return[g(this,Q).left+(e-i)*l,g(this,Q).top+(t-o)*l]}moveTo(e,t){let[i,[o,a]]=[this.row??0,this.axes],{left:l,top:d,width:p,height:h}=g(this,Q),f=[...this.places[i]??[0,0,0]];f[o]=Y(e,l,l+p),f[a]=Y(t,d,d+h),E(this,"moved",{row:i,place:f})}};Q=new WeakMap,ve=new WeakMap,oe.styles=[v,x`
      .stage {
        padding: 12px;
        border-radius: var(--radius);
        background: var(--stage);
      }
      .paper {
        position: relative;
        aspect-ratio: var(--aspect);
        margin: auto;
        user-select: none;
        width: min(100%, var(--tallest, min(340px, 42dvh)) * var(--aspect));
      }
      img,
      svg {
        position: absolute;
        inset: 0;
        width: 100%;
        height: 100%;
      }
      img {
        border-radius: 4px;
        opacity: 0.7;
      }
      svg {
        fill: none;
        stroke-linecap: round;
        stroke-linejoin: round;
      }
      polyline {
        stroke: #7c8294;
      }
      .dots {
        stroke: #4fc3f7;
      }
      .first {
        stroke: #fff;
      }
      .guessed {
        stroke: #ffb74d;
      }
      .hollow {
        stroke: var(--stage);
      }
      .handle {
        position: absolute;
        width: 36px;
        height: 36px;
        translate: -50% -50%;
        border-radius: 50%;
        border: 2px dashed #4fc3f7;
        cursor: grab;
        touch-action: none;
      }
      .handle:focus-visible {
        outline-color: #fff;
      }
    `],m([R({attribute:!1})],oe.prototype,"places",2),m([R({attribute:!1})],oe.prototype,"guessed",2),m([R({attribute:!1})],oe.prototype,"backdrop",2),m([R({type:Boolean})],oe.prototype,"movable",2),m([b()],oe.prototype,"row",2),m([b()],oe.prototype,"side",2),m([G(".paper")],oe.prototype,"paper",2),oe=m([y("pixelbridge-map-drawing")],oe);function Gr({width:s,height:r,levels:e},t){let i=new Float32Array(e.length);for(let d=0;d<e.length;d+=s){let p=0;for(let h=-t-1;h<t;h++)p+=e[d+Math.max(h,0)];for(let h=0;h<s;h++)p+=e[d+Math.min(h+t,s-1)],p-=e[d+Math.max(h-t-1,0)],i[d+h]=p}let[o,a]=[new Float32Array(e.length),new Float32Array(s)],l=(2*t+1)**-2;for(let d=-2*t;d<r;d++){let p=Math.min(Math.max(d+t,0),r-1)*s,h=Math.max(d-t,0)*s;for(let f=0;f<s;f++)a[f]+=i[p+f];if(!(d<0))for(let f=0;f<s;f++)o[d*s+f]=a[f]*l,a[f]-=i[h+f]}return o}function zr(s){let[r,e]=[Gr(s,1),Gr(s,8)],t=new Int16Array(r.length);for(let i=0;i<t.length;i++)t[i]=r[i]-e[i];return{...s,levels:t}}function Ts({levels:s}){let r=0;for(let e=0;e<s.length;e++)r+=s[e]*s[e];return r/s.length}function Rs({width:s,levels:r},e){let t=[-s-1,-s,-s+1,-1,1,s-1,s,s+1],i=[];for(let o=s+1;o<r.length-s-1;o++){let a=r[o];a<e||a<=r[o-1]||a<=r[o-s]||t.every(l=>r[o+l]<=a)&&i.push({x:o%s,y:Math.floor(o/s),level:a})}return i.sort((o,a)=>a.level-o.level)}function Hr({width:s,height:r,levels:e},t,i){if(!(t>=0&&i>=0&&t<s-1&&i<r-1))return 0;let o=t|0,a=i|0,l=a*s+o,d=e[l]+(e[l+1]-e[l])*(t-o),p=e[l+s]+(e[l+s+1]-e[l+s])*(t-o);return d+(p-d)*(i-a)}var Es=(s,r)=>[...s].sort((e,t)=>e-t)[Math.floor((s.length-1)*r)]??0;var Os={x:0,y:0,turn:0,zoom:0},ei=14,On=250,Mn=3,Vr=12,Cn=.25,Ln=[1,.5,.25],Pn=8;function Ki(s,r,e,t){let i=e-s.width/2,o=t-s.height/2;return Hr(s,e+r.x+i*r.zoom-o*r.turn,t+r.y+o*r.zoom+i*r.turn)}function Nn(s,r,{x:e,y:t,turn:i,zoom:o}){let a={x:-e,y:-t,turn:-i,zoom:-o},l=0;for(let d of s)l+=Math.max(Ki(r,a,d.x,d.y),0);return l}function*Wr(s,r){let e=s[r],t=Math.max(Vr,(Rs(e,Vr).at(0)?.level??0)/5);for(let i of[1,-1]){let o=Os;for(let a=r+i;a>=0&&a<s.length;a+=i){let l=Rs(s[a],t).slice(0,On);l.length>=Mn&&(o=An(l,e,o)),yield[a,o]}}}function An(s,r,e){let t={motion:e,fit:0},i=l=>{let d=((l.x-e.x)**2+(l.y-e.y)**2)/ei**2,p=Nn(s,r,l)*(1-Cn*d);p>t.fit&&(t={motion:l,fit:p})};for(let l=-ei;l<=ei;l++)for(let d=-ei;d<=ei;d++)i({...e,x:e.x+d,y:e.y+l});let o=2/Math.max(r.width,r.height),a=[["x",1],["y",1],["turn",o],["zoom",o]];for(let l of Ln)for(let d=0,p;d<Pn&&t!==p;d++){p=t;for(let[h,f]of a){let{motion:S}=t;for(let _ of[1,-1])i({...S,[h]:S[h]+_*l*f})}}return t.motion}var Fn=4,qn=.3,Bn=2,Dn=2,Ms=class{constructor(r,e){this.pairs=r;this.rows=e;this.strength=0;this.#e=new Float32Array(r.length),this.#t=new Float32Array(r.length)}#e;#t;rowAt(r,e){let{pairs:t,rows:i}=this,[o,a,l,d,p,h]=[0,0,0,0,1/0,0];for(let D=0;D<t.length;D++){let ee=t[D],te=Ki(ee[0].frame,ee[0].motion,r,e),Me=Ki(ee[1].frame,ee[1].motion,r,e),Vt=Math.abs(te-Me);if(Vt<Fn&&++a>1)return;Vt<p&&([p,h]=[Vt,D]),te>Me&&(o|=1<<D),l+=this.#e[D]=Math.max(te,Me),d+=this.#t[D]=Math.min(te,Me)}let[f,S]=[(l-d)/t.length,(l+d)/t.length/2],_=p<f*qn?o^1<<h:o,N=i.get(o)??i.get(_);if(N===void 0||l<=0)return;let I=this.#e.filter(D=>D<S).length+this.#t.filter(D=>D>S).length;return this.strength=f**2,I>Bn?void 0:N}};async function Jr(s,r,e){let{width:t,height:i}=s[0][0].frame,o=new Ms(s,r),a=new Map;for(let d=0;d<i;d++){for(let p=0;p<t;p++){let h=o.rowAt(p,d);h!==void 0&&a.set(d*t+p,{row:h,strength:o.strength})}await e()}let l=new Map;for(let[d,p]of a){let h=[{at:d,...p}],f={x:0,y:0,strength:0};a.delete(d);for(let{at:I,strength:D}of h){f.x+=I%t*D,f.y+=Math.floor(I/t)*D,f.strength+=D;for(let ee of[I-t,I,I+t].flatMap(te=>[te-1,te,te+1])){let te=a.get(ee);te?.row===p.row&&a.delete(ee)&&h.push({at:ee,...te})}}let{x:S,y:_,strength:N}=f;h.length>=Dn&&N>(l.get(p.row)?.strength??0)&&l.set(p.row,{x:S/N,y:_/N,strength:N})}return l}var In=3,Un=.4,jn=3,Xr=([s,r],[e,t])=>Math.hypot(r.x-t.x,r.y-t.y)/Math.abs(s-e),Yr=s=>Es(s.map(([,{strength:r}])=>r),.5);function Qr(s){let r=[...s].sort(([l],[d])=>l-d),e=r.slice(1).map((l,d)=>Xr(l,r[d])),t=Es(e,.75)*In,i=[];r.forEach((l,d)=>{(d===0||e[d-1]>t)&&i.push([]),i.at(-1)?.push(l)});let o=Yr(r),a=(l,d)=>{let[p,h]=[d?i[d-1].at(-1):void 0,i.at(d+1)?.[0]];return!(l.length===1&&p&&h&&Xr(p,h)<=t)&&Yr(l)>=o*Un};return new Map(i.filter(a).flat())}function Zr(s,r,{width:e,height:t}){let i=[...s].sort(([a],[l])=>a-l),o=1;return Array.from({length:r},(a,l)=>{let d=s.get(l);if(d)return{x:d.x,y:d.y,isGuessed:!1};for(;o<i.length-1&&i[o][0]<l;)o++;let[[p,h],[f,S]]=[i[o-1],i[o]],[_,N]=l<p?[p,p]:[f,r-1-f],I=l>p&&l<f?1:Math.min(jn/N,1),D=(_+(l-_)*I-p)/(f-p);return{x:Y(h.x+(S.x-h.x)*D,0,e-1),y:Y(h.y+(S.y-h.y)*D,0,t-1),isGuessed:!0}})}var he=class extends Error{constructor(e){super(e);this.reason=e}},Kn=.2,Gn=.6,zn=5,Hn=.05,Cs=s=>2+2*s.bits,Gi=s=>(Cs(s)+.5)*s.slot+Hn;function Vn(s,r){let e=s.seconds-Gi(r);if(!(e>=0))throw new he("too_short");let t=Math.min(1+2*Math.round(e/Gi(r)+.3),zn);return[.5,0,1,.25,.75].slice(0,t).map(i=>i*e)}async function to(s,r,e){let t=new Map(r.words.flatMap((l,d)=>l===null?[]:[[l,d]])),i,o=()=>i?.sightings.size??0,a=0;for(let[l,d]of Vn(s,r).entries()){let p=(l?(1-a)/2:.85)/2/(Cs(r)+1),h=()=>e.progress(a+=p);for(let f of[d,d+r.slot/2]){for await(let S of Wn({footage:s,code:r,rows:t,watcher:e,from:f,advance:h}))if(S.sightings.size>o()&&(i=S),o()===t.size)break;if(o()===t.size)break}if(o()>=t.size*Gn)break}if(!i||o()<Math.max(t.size*Kn,2))throw new he("no_sequence");return{places:Zr(i.sightings,r.words.length,i.size),at:i.at}}async function*Wn(s){let{footage:r,code:e,rows:t,watcher:i,from:o,advance:a}=s,l=Cs(e),d=[],p=[];for(let _=0;_<=l;_++){let N=await r.frameAt(o+_*e.slot);d.push(zr(N)),p.push(Ts(N)),a(),await i.pause()}let[{width:h,height:f}]=d,S=new Set([eo(p),eo(d.map(Ts))]);for(let _ of S){let N=d.map(()=>Os),I=async()=>{let D=Me=>({frame:d[Me],motion:N[Me]}),ee=Array.from({length:e.bits},(Me,Vt)=>{let or=(_+2+2*Vt)%l;return[D(or),D(or+1)]});return{sightings:Qr(await Jr(ee,t,i.pause)),at:o+_*e.slot,size:{width:h,height:f}}};yield await I();for(let[D,ee]of Wr(d,_))N[D]=ee,await i.pause();yield await I()}}function eo(s){let r=s.slice(1).map((e,t)=>s[t]/(e+1));return r.indexOf(Math.max(...r))}var Pe=s=>s.ranges.reduce((r,{length:e})=>r+e,0);function ti(s){let r=s.some(i=>i?.[2]),e=s.reduce((i,o)=>Math.max(i,o?.[1]??0),0),t=s.find(i=>i)??[0,0,0];return s.map(i=>{let[o,a,l]=t=i??t;return(r?[o,l,e-a]:[o,a]).map(p=>Math.round(p*1e3*100)/100)})}function io(s){let r=ti(s);return`${[["pixel","x","y","z"].slice(0,1+r[0].length),...r.map((t,i)=>[i,...t])].join(`
`)}
`}function ii(s){let r=Array.isArray(s?.rings)&&s.rings.length===1;return(s?.view??(r?"around":"front"))==="around"}var si=s=>({view:s?"around":"front"});var Jn=960,Xn=3e4,zi=class{constructor(r){this.signal=r;this.#e=Object.assign(document.createElement("video"),{muted:!0,playsInline:!0,preload:"auto"});this.canvas=document.createElement("canvas")}#e;get seconds(){return this.#e.duration}async open(r){let e=this.#e;e.src=URL.createObjectURL(r),e.load(),await this.#i("loadedmetadata"),Number.isFinite(e.duration)||await this.#t(Number.MAX_SAFE_INTEGER);let{videoWidth:t,videoHeight:i}=e;if(!t||!Number.isFinite(e.duration))throw new he("unreadable");let o=Math.min(Jn/Math.max(t,i),1);this.canvas.width=Math.ceil(t*o),this.canvas.height=Math.ceil(i*o)}close(){URL.revokeObjectURL(this.#e.src),this.#e.removeAttribute("src"),this.#e.load()}async frameAt(r){await this.#t(r);let{width:e,height:t}=this.canvas,i=this.canvas.getContext("2d",{willReadFrequently:!0});if(!i)throw new he("unreadable");i.imageSmoothingQuality="high",i.drawImage(this.#e,0,0,e,t);let{data:o}=i.getImageData(0,0,e,t),a=new Uint8Array(e*t);for(let l=0;l<a.length;l++)a[l]=o[4*l]+2*o[4*l+1]+o[4*l+2]>>2;return{width:e,height:t,levels:a}}#t(r){return this.#e.currentTime=r,this.#i("seeked")}#i(r){let e=new AbortController,t={signal:e.signal};return new Promise((i,o)=>{let a=()=>o(new he("unreadable"));this.signal.throwIfAborted(),this.#e.addEventListener(r,()=>i(),t),this.#e.addEventListener("error",a,t),this.signal.addEventListener("abort",a,t),AbortSignal.timeout(Xn).addEventListener("abort",a,t)}).finally(()=>e.abort())}};var Yn=30;async function so(s,r,e,t){let i=performance.now();async function o(){performance.now()-i<Yn||(await new Promise(l=>setTimeout(l)),i=performance.now(),t.throwIfAborted())}let a=new zi(t);try{await a.open(s);let{places:l,at:d}=await to(a,r,{progress:e,pause:o}),{width:p,height:h}=await a.frameAt(d),f=Math.max(p,h),S=_=>r.words[_]!==null;return{places:l.map(({x:_,y:N},I)=>S(I)?[(_+.5)/f,(N+.5)/f,0]:null),guessed:new Set([...l.keys()].filter(_=>l[_].isGuessed&&S(_))),backdrop:{url:a.canvas.toDataURL("image/jpeg"),width:p/f,height:h/f}}}finally{a.close()}}var ro="filming",Qn=3,Zn=.4,ae=class extends O{constructor(){super(...arguments);this.brightness=64;this.progress=0;this.start=()=>{this.bridge.attempt("map/film",{light:this.light.id,brightness:this.brightness})};this.stop=()=>{this.bridge.attempt("pixels/clear",{id:ro})}}get isFlashing(){return this.bridge.stateOf(this.light)?.overlays.includes(ro)??!1}get seconds(){return Math.ceil(Gi(this.code))+Qn}disconnectedCallback(){super.disconnectedCallback(),this.search?.abort(),this.isFlashing&&this.stop()}willUpdate(){Pe(this.light)!==this.code.words.length&&E(this,"closed")}render(){let e=this.filmed?this.review(this.filmed):this.search?this.wait():this.guide();return c`<div class="stack">
      <h2 tabindex="-1">${n("filming.title")}</h2>
      ${e}
    </div>`}updated(e){(e.has("code")||e.has("search")||e.has("filmed")&&!this.filmed)&&(this.renderRoot.querySelector("h2")?.focus({preventScroll:!0}),requestAnimationFrame(()=>this.scrollIntoView({block:"nearest"})))}guide(){let{seconds:e,isFlashing:t}=this,i=({detail:o})=>{this.brightness=o,this.isFlashing&&this.start()};return c`${this.trouble?$("error",n(`filming.bad.${this.trouble}`,{seconds:e})):u}
      <ol class="stack">
        <li>
          <div class="stack">
            <p>${n("filming.step_start")}</p>
            ${$("warning",n("filming.flashes"))}
            <div>
              ${t?w(n("filming.stop"),this.stop,{icon:"stop"}):w(n("filming.start"),this.start,{icon:"play",kind:"primary"})}
            </div>
            <pixelbridge-slider
              label=${n("filming.brightness")}
              min="1"
              .value=${this.brightness}
              @moved=${i}
            ></pixelbridge-slider>
            <p class="hint">${n("filming.brightness_hint")}</p>
          </div>
        </li>
        <li>${n("filming.step_film",{seconds:e})}</li>
        <li>
          <div class="stack">
            <p>${n("filming.step_choose")}</p>
            <div>
              ${de(n("filming.choose"),([o])=>this.read(o),{accept:"video/*",icon:"video-outline",kind:t?"primary":void 0})}
            </div>
          </div>
        </li>
      </ol>
      <div class="row end">
        ${w(n("common.cancel"),()=>E(this,"closed"),{kind:"plain"})}
      </div>`}wait(){return c`<label class="stack">
        ${n("filming.searching")}<progress .value=${this.progress}></progress>
      </label>
      <div class="row end">
        ${w(n("common.cancel"),()=>this.search?.abort(),{kind:"plain"})}
      </div>`}review({places:e,guessed:t,backdrop:i}){let o=e.filter(Boolean).length,a=n("filming.found",{found:o-t.size,pixels:o}),l=({detail:{row:p,place:h}})=>{this.filmed={places:e.with(p,h),guessed:t,backdrop:i}},d=async()=>{let p={light:this.light.id,map:ti(e)};await this.bridge.attempt("map/set",p)&&E(this,"closed")};return c`${t.size?$("info",`${a} ${n("filming.guessed",{count:t.size})}`):$("success",a)}
      ${t.size>o*Zn?$("warning",n("filming.few")):u}
      <pixelbridge-map-drawing
        movable
        .places=${e}
        .guessed=${t}
        .backdrop=${i}
        @moved=${l}
      ></pixelbridge-map-drawing>
      <div class="row wrap end">
        ${w(n("filming.again"),()=>this.filmed=void 0,{kind:"plain"})}
        ${w(n("filming.save"),d,{kind:"primary"})}
      </div>`}async read(e){this.isFlashing&&this.stop();let{signal:t}=this.search=new AbortController;this.trouble=void 0,this.progress=0;try{this.filmed=await so(e,this.code,i=>this.progress=i,t)}catch(i){t.aborted||(this.trouble=i instanceof he?i.reason:"unreadable")}finally{this.search=void 0}}};ae.styles=[v,x`
      h2:focus-visible {
        outline: 0;
      }
      ol.stack {
        gap: 20px;
        padding-inline-start: 22px;
      }
      li::marker {
        color: var(--accent-text);
        font-weight: 500;
      }
      pixelbridge-map-drawing {
        --tallest: 50dvh;
      }
      progress {
        width: 100%;
        accent-color: var(--primary-color);
      }
    `],m([R({attribute:!1})],ae.prototype,"code",2),m([b()],ae.prototype,"brightness",2),m([b()],ae.prototype,"search",2),m([b()],ae.prototype,"progress",2),m([b()],ae.prototype,"trouble",2),m([b()],ae.prototype,"filmed",2),ae=m([y("pixelbridge-filming")],ae);var ea=({width:s,height:r,rotation:e})=>e%180?[r,s]:[s,r];function oo(s,r){let{width:e,height:t}=r,i=r.vertical?t:e,o=Math.floor(s/i),a=r.serpentine&&o%2?i-1-s%i:s%i,[l,d]=r.vertical?[o,a]:[a,o];r.start.endsWith("right")&&(l=e-1-l),r.start.startsWith("bottom")&&(d=t-1-d);for(let p=0;p<r.rotation;p+=90)[l,d,e,t]=[d,e-1-l,t,e];return[l,d]}var Ls=({across:s,down:r,width:e,height:t})=>s*r*e*t;function no(s){let r={width:s.across,height:s.down,rotation:0,start:s.chain_start,serpentine:s.chain_serpentine,vertical:s.chain_vertical},[e,t]=ea(s),i=Math.max(e*s.across,t*s.down,2)-1;return Array.from({length:Ls(s)},(o,a)=>{let l=Math.floor(a/(e*t)),[d,p]=oo(l,r),h=Math.floor(l/(r.vertical?r.height:r.width))%2,[f,S]=oo(a%(e*t),s);return h&&r.serpentine&&s.turn_back&&([f,S]=[e-1-f,t-1-S]),[(d*e+f)/i,(p*t+S)/i,0]})}var ta=["top_left","top_right","bottom_left","bottom_right"],ia=["0","90","180","270"],sa={serpentine:!0,start:"top_left",vertical:!1,rotation:0,across:1,down:1,chain_start:"top_left",chain_serpentine:!1,chain_vertical:!1,turn_back:!1};function ra(s){let r=Math.floor(Math.sqrt(s));for(;s%r;)r--;return{width:s/r,height:r}}function oa({width:s,height:r,serpentine:e,start:t,vertical:i,rotation:o}){return{width:s,height:r,serpentine:e,start:t,vertical:i,rotation:o}}function na(s,r){let e=(h,f)=>Object.assign(s,{[h]:f}),t=h=>n(`layout.grid.${h}`),i=h=>C(t(h),s[h],f=>e(h,f),{min:1,required:!0}),o=h=>A(t(h),s[h],f=>e(h,f)),a=ta.map(h=>({value:h,label:n(`layout.corner.${h}`)})),l=h=>B(t(h),s[h],a,f=>e(h,f)),d=ia.map(h=>({value:h,label:`${h}°`})),p=h=>e("rotation",Number(h));return c`${r?c`<h3>${n("layout.each_panel")}</h3>`:u}
    <div class="fields">
      ${i("width")} ${i("height")} ${l("start")}
      ${B(t("rotation"),String(s.rotation),d,p)}
    </div>
    ${o("vertical")} ${o("serpentine")}
    ${r?c`<h3>${n("layout.the_wall")}</h3>
            <div class="fields">${i("across")} ${i("down")}</div>
            ${l("chain_start")} ${o("chain_vertical")} ${o("chain_serpentine")}
            ${s.chain_serpentine?o("turn_back"):u}`:u}`}function Ps(s,r,e){let{bridge:t,light:i}=s,o=Pe(i),a=new Set(i.ranges.flatMap(({strip:h,start:f,length:S,skip:_})=>_.filter(N=>N>=f&&N<f+S).map(N=>`${h} ${N}`))).size,l={...sa,...ra(o),...i.matrix,...r?.panels,...e?{}:{across:1,down:1}},d=()=>{let h=Ls(l);return h===o||h===o-a?c`<pixelbridge-map-drawing style="--tallest: 130px" .places=${no(l)}>
        </pixelbridge-map-drawing>`:$("warning",n("layout.misfit",{needed:h,pixels:o}))},p=()=>!e&&i.strip&&i.source==="runtime"?t.request("segment/update",{id:i.id,matrix:oa(l),map:null}):t.request("map/set",{light:i.id,map:{panels:l}});return F(s,{heading:n(e?"layout.shape.panels":"layout.shape.matrix"),action:n("common.save"),content:()=>c`<div style="display: grid; align-items: center; height: 154px">${d()}</div>
        ${na(l,e)}`,submit:p})}var aa=1048576,ao={auto:void 0,y:"y",minus_y:"-y",z:"z",minus_z:"-z"};function Vi(s,r,e,t){let{bridge:i,light:o}=s,a=()=>i.request("map/set",{light:o.id,map:t()});F(s,{heading:r,action:n("common.save"),content:e,submit:a})}var Hi=class{constructor(r){this.clockwise=r?.clockwise!==!1,this.rotation=Number(r?.rotation??0),r?.view&&(this.wraps=ii(r))}get keys(){let{clockwise:r,rotation:e,wraps:t}=this;return{clockwise:r,rotation:e,...t===void 0?{}:si(t)}}fields(r){let e=i=>this.rotation=i,t=ii({...r,...this.keys});return c`
      ${C(n("layout.angle"),this.rotation,e,{min:-360,max:360,step:"any"})}
      ${A(n("layout.clockwise"),this.clockwise,i=>this.clockwise=i)}
      ${A(n("layout.wraps"),t,i=>this.wraps=i,n("layout.wraps_hint"))}
    `}};function lo(s,r){let e=Pe(s.light),t=new Hi(r?.rings?r:null),i=(r?.rings??[e]).join(", "),o=()=>i.split(/[\s,;+]+/).filter(Boolean).map(Number),a=d=>i=d,l=()=>c`${q(n("layout.ring_sizes"),i,a,{required:!0,maxlength:1500})}
      <p class="hint">${n("layout.ring_sizes_hint",{pixels:e})}</p>
      ${t.fields({rings:o()})}`;Vi(s,n("layout.shape.rings"),l,()=>{if(!o().every(Number.isInteger))throw new z("invalid_value",n("layout.ring_sizes_wrong"));return{rings:o(),...t.keys}})}function po(s,r){let e=r?.cone,t=new Hi(e?r:null),i=e?.strings?"strings":"turns",o=e?.strings??e?.turns??8,a=e?.height??1.5,l=e?.start??"bottom",d=["turns","strings"].map(_=>({value:_,label:n(`layout.hung.${_}`)})),p=["bottom","top"].map(_=>({value:_,label:n(`layout.end.${_}`)})),h={min:.1,step:"any",required:!0},f=()=>c`${B(n("layout.hanging"),i,d,_=>i=_)}
      <div class="fields">
        ${C(n(`layout.count.${i}`),o,_=>o=_,h)}
        ${B(n("layout.grid.start"),l,p,_=>l=_)}
      </div>
      ${C(n("layout.cone_height"),a,_=>a=_,h)}
      ${t.fields({})}`,S=()=>({cone:{[i]:o,height:a,start:l},...t.keys});Vi(s,n("layout.shape.cone"),f,S)}async function co(s,r){if(r.size>aa)return H(n("layout.file_too_large",{name:r.name}));let e=await kt(r);if(/"map"\s*:/i.test(e))return la(s,r.name,e);let t="auto",i=!1,o=Object.keys(ao).map(l=>({value:l,label:n(`layout.up.${l}`)})),a=()=>c`${B(n("layout.upwards"),t,o,l=>t=l)}
      <p class="hint">${n("layout.upwards_hint")}</p>
      ${A(n("layout.wraps"),i,l=>i=l,n("layout.wraps_hint"))}`;Vi(s,r.name,a,()=>({text:e,up:ao[t],...si(i)}))}function la(s,r,e){let t=null;Vi(s,r,()=>c`${C(n("layout.grid.width"),t,o=>t=o,{min:1})}
      <p class="hint">${n("layout.ledmap_width_hint")}</p>`,()=>({text:e,width:t}))}var da=["points","rings","cone"],Ne,xe=class extends O{constructor(){super(...arguments);T(this,Ne);this.dropDraft=()=>{this.draft=void 0,this.focusHeading()};this.startFilming=async()=>{this.code=await this.bridge.attempt("map/code",{light:this.light.id})};this.stopFilming=()=>{this.code=void 0,this.focusHeading()};this.askToRemove=async()=>{let{bridge:e,light:t}=this;await F(this,{heading:n("layout.remove_shape",{name:t.name}),action:n("layout.remove"),danger:!0,content:()=>c`<p>${n("common.cannot_undo")}</p>`,submit:()=>t.map?e.request("map/set",{light:t.id,map:null}):e.request("segment/update",{id:t.id,matrix:null})})&&await this.focusHeading()}}willUpdate(){let{map:e,matrix:t,ranges:i,reverse:o}=this.light,{online:a}=this.bridge.data,l=JSON.stringify([e,t,i,o,a]);l!==g(this,Ne)&&(k(this,Ne,l),a&&this.load(l)),this.draft?.length!==Pe(this.light)&&(this.draft=void 0)}async load(e=g(this,Ne)){try{let t=await this.bridge.request("map/get",{light:this.light.id});e===g(this,Ne)&&([this.map,this.trouble]=[t,void 0])}catch(t){e===g(this,Ne)&&(this.trouble=L(t).message)}}get kind(){let{map:e,matrix:t}=this.light,i=this.map?.keys?.panels,o=i?.across===1&&(i.down??1)===1;return e&&!o?e.kind:e??t?"matrix":"line"}get source(){let{map:e,matrix:t,strip:i,source:o}=this.light;return e?.source??(t?i?o:"config":void 0)}render(){let{bridge:e,light:t,code:i,map:o,kind:a}=this;if(i)return c`<pixelbridge-filming
        class="card"
        .bridge=${e}
        .light=${t}
        .code=${i}
        @closed=${this.stopFilming}
      ></pixelbridge-filming>`;let l={width:t.width,height:t.height};return c`<section class="card">
      <h2 tabindex="-1">${n("layout.shape_of",{name:t.name})}</h2>
      <p class="secondary">
        ${j(`layout.is.${a}`)?n(`layout.is.${a}`,l):u}
        ${this.source==="config"?n("layout.from_config"):u}
      </p>
      ${this.trouble?$("warning",this.trouble):u}
      ${o&&a!=="line"?this.drawing(o):u}
      ${o&&!this.draft?this.choices(o):u}
    </section>`}drawing(e){let t=this.draft??e.places,i=({detail:{row:l,place:d}})=>{this.draft=t.with(l,d)},o=async()=>{let l={points:ti(t),...si(ii(e.keys))};await this.bridge.attempt("map/set",{light:this.light.id,map:l})&&(await this.load(),this.dropDraft())},a=()=>Pi(`${this.light.id}.csv`,io(t),"text/csv");return c`<pixelbridge-map-drawing
        .places=${t}
        ?movable=${da.includes(this.kind)}
        @moved=${i}
      ></pixelbridge-map-drawing>
      <div class="row wrap end">
        ${this.draft?c`${w(n("layout.discard"),this.dropDraft,{kind:"plain"})}
              ${w(n("common.save"),o,{kind:"primary"})}`:c`${w(n("layout.download"),a,{kind:"plain",icon:"download"})}
              ${this.source==="runtime"?w(n("layout.remove"),this.askToRemove,{kind:"danger"}):u}`}
      </div>`}choices({keys:e}){let t=(o,a,l)=>w(n(`layout.shape.${o}`),l,{icon:a});return c`<h3>${n(this.kind==="line"?"layout.give_shape":"layout.change_shape")}</h3>
      <div class="choices">
        ${t("matrix","grid",()=>Ps(this,e,!1))}
        ${t("panels","view-grid-outline",()=>Ps(this,e,!0))}
        ${t("rings","circle-double",()=>lo(this,e))}
        ${t("cone","pine-tree",()=>po(this,e))}
        ${de(n("layout.shape.file"),([o])=>co(this,o),{accept:".csv,.tsv,.txt,.json,text/*"})}
        ${t("film","cellphone",this.startFilming)}
      </div>
      <p class="hint">${n("layout.choices_hint")}</p>`}async focusHeading(){await this.updateComplete,this.renderRoot.querySelector("h2")?.focus()}};Ne=new WeakMap,xe.styles=[v,x`
      h2 {
        overflow-wrap: anywhere;
      }
      h2:focus-visible {
        outline: 0;
      }
      .choices {
        display: grid;
        grid-template-columns: repeat(3, 1fr);
        gap: 8px;
      }
      .choices .button {
        flex-direction: column;
        justify-content: start;
        min-width: 0;
        padding: 12px 4px;
        border-radius: var(--radius);
        --mdc-icon-size: 24px;
      }
    `],m([b()],xe.prototype,"map",2),m([b()],xe.prototype,"trouble",2),m([b()],xe.prototype,"draft",2),m([b()],xe.prototype,"code",2),xe=m([y("pixelbridge-shape-card")],xe);var ri=class extends O{render(){let{bridge:r,light:e}=this;return c`<div class="columns">
      <pixelbridge-segments-card .bridge=${r} .light=${e}></pixelbridge-segments-card>
      ${U(e.id,c`<pixelbridge-shape-card .bridge=${r} .light=${e}></pixelbridge-shape-card>`)}
    </div>`}};ri.styles=v,ri=m([y("pixelbridge-layout-page")],ri);var oi=s=>s.toLowerCase().toUpperCase().replace(/[\s_-]/g,""),Ae=(s,r)=>s.find(e=>oi(e.name)===oi(r));function Wi(s,r){let e=1;for(;Ae(s,n(r,{number:e}));)e++;return n(r,{number:e})}function Ct(s,r){let e=s.find(t=>t.id===r);if(!e)throw new z("gone",n("looks.gone"));return e.name}var pa=8,Ns=(s,r)=>!!s.strip&&s.ranges.every(({strip:e})=>r.includes(e)),As=(s,r)=>s.data.lights.filter(e=>r.includes(e.id)&&!Ns(e,r));function Fs(s,r){return!r||s.strips.every(({id:t})=>r.includes(t))?n("looks.all_lights"):As(s,r).map(({name:t})=>t).join(", ")||n("looks.no_lights")}async function Ji(s,r,e){let t=e.lights&&As(s,e.lights).map(({id:a})=>a);if(t?.length===0)throw new z("no_lights",n("looks.choose_a_light"));let i=e.transition??void 0,o=e.transition_style??void 0;await s.request("look/save",{name:r,lights:t,transition:i,transition_style:o})}var Ze=class extends P{constructor(){super(...arguments);this.query="";this.change=e=>{Object.assign(this.options,e),this.requestUpdate()}}render(){let{bridge:e,options:t}=this,i=t.lights??e.strips.map(({id:o})=>o);return c`<div class="stack">
      ${e.data.lights.length>1||!As(e,i).length?c`<fieldset>
              <legend class="hint">${n("looks.which_lights")}</legend>
              ${e.data.lights.length>pa?this.many(i):this.checkboxes(e.data.lights,i)}
            </fieldset>`:u}
      ${e.data.info?.transition_styles?c`<div class="fields">${Li(e,t,this.change)}</div>`:u}
    </div>`}many(e){let{strips:t,data:i}=this.bridge,o=[...t,...i.lights.filter(({strip:a})=>a)].filter(({name:a})=>Le(this.query,a));return c`<div class="row tools">
        ${yt(n("looks.search_lights"),this.query,a=>this.query=a)}
        ${w(n("looks.tick_all"),()=>this.change({lights:void 0}),{kind:"plain"})}
        ${w(n("looks.tick_none"),()=>this.change({lights:[]}),{kind:"plain"})}
      </div>
      ${o.length?this.checkboxes(o,e):c`<p class="empty" role="status">${n("looks.no_light_found")}</p>`}`}checkboxes(e,t){return c`<div class="row wrap lights">
      ${e.map(i=>this.checkbox(i,t))}
    </div>`}checkbox(e,t){let{bridge:i}=this,o=t.includes(e.id)||Ns(e,t),a=()=>{let l=i.data.lights.filter(h=>t.includes(h.id)||Ns(h,t)),d=(h,{id:f})=>h.ranges.some(({strip:S})=>S===f),p=l.filter(h=>h!==e&&!d(e,h)&&!d(h,e));this.change({lights:(o?p:[...l,e]).map(({id:h})=>h)})};return c`<label class="row">
      <input type="checkbox" .checked=${gr(o)} @change=${a} />
      <span class="ellipsis">${e.name}</span>
    </label>`}};Ze.styles=[v,vt,x`
      fieldset {
        min-width: 0;
        margin: 0;
        padding: 0;
        border: 0;
      }
      legend {
        padding: 0 0 4px;
      }
      .tools {
        gap: 0;
        margin-bottom: 8px;
      }
      .tools .button {
        padding-inline: 10px;
      }
      /* Half a row shows that there are more. */
      .lights {
        max-height: 194px;
        overflow-y: auto;
      }
      fieldset label {
        min-height: 36px;
        padding: 0 12px 0 10px;
        border-radius: 8px;
        background: var(--fill);
        cursor: pointer;
      }
      fieldset label:has(:checked) {
        background: var(--tint);
      }
      [type="checkbox"] {
        flex: none;
        width: 18px;
        height: 18px;
        accent-color: var(--accent-fill);
      }
    `],m([R({attribute:!1})],Ze.prototype,"options",2),m([b()],Ze.prototype,"query",2),Ze=m([y("pixelbridge-look-options")],Ze);function qs(s,r,e={...r}){let{bridge:t}=s;return F(s,{heading:n("looks.replace_named",{name:r.name}),action:n("looks.replace"),content:()=>c`<p>${n("looks.replace_text")}</p>
        <pixelbridge-look-options
          .bridge=${t}
          .options=${e}
        ></pixelbridge-look-options>`,submit:()=>Ji(t,Ct(t.data.looks,r.id),e)})}function mo(s,{id:r,name:e}){let{bridge:t}=s;return Pr(s,n("looks.rename_named",{name:e}),e,i=>t.request("look/rename",{look:Ct(t.data.looks,r),name:i}))}function ho(s,{id:r,name:e}){let{bridge:t}=s,i=t.data.playlists.filter(({steps:a})=>a.some(({look:l})=>l===r));if(!i.length)return ce(s,e,()=>t.request("look/delete",{look:Ct(t.data.looks,r)}),n("looks.delete_text"));let o=i.map(a=>a.name).join(", ");return F(s,{heading:n("looks.in_use",{name:e}),action:n("looks.open_playlists"),content:()=>c`<p>${n("looks.in_use_text",{count:i.length,playlists:o})}</p>`,submit:()=>ie(`/pixelbridge/playlists${location.search}`)})}var ca=12,ni=(s,r)=>s.filter(({name:e})=>Le(r,e)||oi(e).includes(oi(r)));function Xi(s,r,e){return s.length<=ca&&!r?u:c`${q(n("looks.search"),r,e,{type:"search"})}
  ${ni(s,r).length?u:c`<p class="empty">${n("looks.no_match")}</p>`}`}var Lt,we=class extends O{constructor(){super(...arguments);this.name="";this.options={};this.words="";T(this,Lt,!1);this.save=async e=>{if(e.preventDefault(),g(this,Lt))return;let t=this.name.trim()||this.suggestedName,i=Ae(this.bridge.data.looks,t);this.error=void 0,k(this,Lt,!0);try{if(!i)await Ji(this.bridge,t,this.options);else if(!await qs(this,i,{...i,...this.options}))return;this.name=this.words="",H(n("looks.saved",{name:i?.name??t}))}catch(o){this.error=L(o).message}finally{k(this,Lt,!1)}};this.tile=e=>{let{bridge:t}=this,i={name:e.name},o=Fs(t,e.lights);return c`<li>
      <pixelbridge-look-picture .bridge=${t} .look=${e}></pixelbridge-look-picture>
      <div class="words">
        <h3 class="ellipsis" title=${e.name}>${e.name}</h3>
        <p class="hint ellipsis" title=${o}>${o}</p>
      </div>
      <div class="row actions">
        <button
          class="button"
          aria-label=${n("looks.show_named",i)}
          @click=${()=>t.attempt("look/recall",{look:e.id})}
        >
          ${W("play")}${n("looks.show")}
        </button>
        ${M("content-save-edit-outline",n("looks.update_named",i),()=>qs(this,e))}
        ${M("pencil-outline",n("looks.rename_named",i),()=>mo(this,e))}
        ${M("delete-outline",n("looks.delete_named",i),()=>ho(this,e))}
      </div>
    </li>`}}render(){let{looks:e}=this.bridge.data;return c`<div class="stack">
      ${this.form()}
      <section class="card">
        <h2>${n("looks.saved_heading")}</h2>
        ${Xi(e,this.words,t=>this.words=t)}
        ${e.length?c`<ul>
                ${K(ni(e,this.words),({id:t})=>t,this.tile)}
              </ul>`:c`<p class="empty">${n("looks.empty")}</p>`}
      </section>
    </div>`}get suggestedName(){return Wi(this.bridge.data.looks,"looks.numbered")}form(){let{bridge:e}=this,t=e.data.lights.length>1||e.data.info?.transition_styles;return c`<form class="card" @submit=${this.save}>
      <h2>${n("looks.save_heading")}</h2>
      <div class="row name">
        ${q(n("common.name"),this.name,i=>this.name=i,{placeholder:this.suggestedName})}
        <button class="button primary">${n("common.save")}</button>
      </div>
      <details ?hidden=${!t} @toggle=${()=>this.requestUpdate()}>
        <summary class="ellipsis">
          ${n("looks.options")}
          <span class="hint">${Fs(e,this.options.lights)}</span>
        </summary>
        <pixelbridge-look-options .bridge=${e} .options=${this.options}>
        </pixelbridge-look-options>
      </details>
      ${this.error?$("error",this.error):u}
    </form>`}};Lt=new WeakMap,we.styles=[v,x`
      .name {
        max-width: 560px;
        gap: 12px;
      }
      .name .field {
        flex: 1;
      }
      summary {
        padding: 4px 0;
        color: var(--accent-text);
        cursor: pointer;
      }
      summary .hint {
        margin-inline-start: 8px;
      }
      [open] summary .hint {
        display: none;
      }
      pixelbridge-look-options {
        max-width: 560px;
        margin-top: 8px;
      }
      ul {
        display: grid;
        grid-template-columns: repeat(auto-fill, minmax(min(100%, 250px), 1fr));
        gap: 12px;
        padding: 0;
        list-style: none;
      }
      li {
        min-width: 0;
        overflow: hidden;
        border: 1px solid var(--divider-color);
        border-radius: var(--radius);
      }
      pixelbridge-look-picture {
        height: 80px;
        border-radius: 0;
        --padding: 10px 12px;
      }
      .words {
        padding: 10px 12px 0;
      }
      h3 {
        font-size: 16px;
      }
      .actions {
        gap: 0;
        padding: 8px 4px 8px 10px;
      }
      .actions .button {
        margin-inline-end: auto;
        padding-inline-start: 12px;
      }
    `],m([b()],we.prototype,"name",2),m([b()],we.prototype,"options",2),m([b()],we.prototype,"words",2),m([b()],we.prototype,"error",2),we=m([y("pixelbridge-looks-page")],we);var Bs={min:-500,max:5e3},uo=20,Ds={id:"delay_test",effect:"Beat Pulse",duration:180},et=class extends O{constructor(){super(...arguments);this.stopTest=()=>this.bridge.attempt("alert/clear",{id:Ds.id})}disconnectedCallback(){super.disconnectedCallback(),this.isTesting&&this.bridge.data.online&&this.stopTest()}get isTesting(){let{bridge:e}=this;return e.data.lights.some(t=>e.stateOf(t)?.overlays.includes(Ds.id))}get delayMs(){return this.asked??this.sound.delay_ms}render(){let{light:e,isTesting:t}=this,i=(a,l)=>w(a,()=>this.set(this.delayMs+l),{icon:l>0?"plus":"minus"}),o=()=>this.bridge.attempt("alert/show",{light:e.id,...Ds});return c`<section class="card">
      <h2>${n("music.delay")}</h2>
      <p class="secondary">${n("music.delay_text")}</p>
      ${w(t?n("music.stop_test"):n("music.start_test",{light:e.name}),t?this.stopTest:o,{kind:"primary",disabled:!t&&!this.sound.listening})}
      ${C(n("music.delay_ms"),this.delayMs,a=>a!==null&&this.set(a),{...Bs,required:!0})}
      <div class="row wrap nudges">
        ${i(n("music.too_late"),-uo)} ${i(n("music.too_early"),uo)}
      </div>
    </section>`}async set(e){let t=this.asked=Y(e,Bs.min,Bs.max);await this.bridge.attempt("audio/configure",{delay_ms:t}),this.asked===t&&(this.asked=void 0)}};et.styles=[v,x`
      .primary {
        align-self: start;
        overflow-wrap: anywhere;
      }
      .nudges .button {
        flex: 1 0 auto;
      }
    `],m([R({attribute:!1})],et.prototype,"sound",2),m([b()],et.prototype,"asked",2),et=m([y("pixelbridge-music-delay")],et);var Yi={level:0,bands:Array(8).fill(0),bpm:null,beats:null},Qi=[0,1,2,3],tt,ai,Fe=class extends P{constructor(){super(...arguments);this.reading=Yi;this.isTooOld=!1;T(this,tt);T(this,ai);this.follow=()=>{let{hass:e,address:t,data:i}=this.bridge;if(this.isConnected&&i.online&&!document.hidden){let o={type:"pixelbridge/meters",...t};g(this,tt)??k(this,tt,Ti(e.connection,o,this.hear,()=>this.hear(Yi)))}else g(this,tt)&&(g(this,tt).call(this),k(this,tt,void 0),this.hear(Yi))};this.hear=e=>{this.isTooOld="unsupported"in e;let{bpm:t,beats:i}=this.reading="unsupported"in e?Yi:e;clearTimeout(g(this,ai));let o=t&&i!==null?Math.floor(i)%Qi.length:void 0;if(o!==void 0&&(o+1)%Qi.length===this.beat||(this.beat=o),o===void 0||!t||i===null)return;let l=(1-i%1)*6e4/t;k(this,ai,setTimeout(()=>this.beat=(o+1)%Qi.length,l))}}connectedCallback(){super.connectedCallback(),document.addEventListener("visibilitychange",this.follow)}disconnectedCallback(){super.disconnectedCallback(),document.removeEventListener("visibilitychange",this.follow),this.follow()}willUpdate(){this.follow()}render(){if(this.isTooOld)return $("info",n("common.bridge_too_old"));let{level:e,bands:t,bpm:i}=this.reading,o=(a,l)=>{let d=`hsl(${250*l/t.length} 85% 60%)`;return c`<i style=${re({height:`${a}%`,background:d})}></i>`};return c`<div class="stage stack">
      <div class="bands" role="img" aria-label=${n("music.bands")}>${t.map(o)}</div>
      <div class="row ends" aria-hidden="true">
        <span>${n("music.bass")}</span><span>${n("music.treble")}</span>
      </div>
      <div class="readings">
        <span id="level">${n("music.level")}</span>
        <div class="level" role="meter" aria-labelledby="level" aria-valuenow=${e}>
          <i style=${re({width:`${e}%`})}></i>
        </div>
        <span>${n("music.beat")}</span>
        <div class="row">
          ${Qi.map(a=>c`<i class="lamp" data-lit=${a===this.beat||u}></i>`)}
          <span class="grow tempo">${i?n("music.bpm",{bpm:i}):n("music.no_beat")}</span>
        </div>
      </div>
    </div>`}};tt=new WeakMap,ai=new WeakMap,Fe.styles=[v,x`
      .stage {
        padding: 16px;
        border-radius: var(--radius);
        background: var(--stage);
        color: #c4c7cf;
      }
      .bands {
        display: flex;
        align-items: flex-end;
        gap: 6px;
        height: 120px;
      }
      .bands i {
        flex: 1;
        min-height: 3px;
        border-radius: 4px 4px 1px 1px;
      }
      .ends {
        justify-content: space-between;
        margin-top: -6px;
        font-size: 12px;
      }
      .readings {
        display: grid;
        grid-template-columns: auto 1fr;
        align-items: center;
        gap: 10px 16px;
      }
      .level {
        height: 10px;
        overflow: hidden;
        border-radius: 5px;
        background: #fff2;
      }
      .level i {
        display: block;
        height: 100%;
        background: #fff;
      }
      .lamp {
        width: 14px;
        height: 14px;
        border-radius: 50%;
        background: #fff2;
      }
      .lamp[data-lit] {
        background: #fff;
      }
      .tempo {
        color: #fff;
        font-variant-numeric: tabular-nums;
        text-align: end;
      }
      @media (prefers-reduced-motion: no-preference) {
        .bands i,
        .level i {
          transition: 0.1s linear;
        }
      }
    `],m([b()],Fe.prototype,"reading",2),m([b()],Fe.prototype,"beat",2),m([b()],Fe.prototype,"isTooOld",2),Fe=m([y("pixelbridge-meters")],Fe);var ma={alsa:"audio: {source: alsa}",pulse:"audio: {source: pulse}",snapcast:"audio: {source: snapcast, host: 192.168.1.20}",sendspin:"audio: {source: sendspin, host: 192.168.1.20}",wled:"audio: {source: wled}"};function ha({listening:s,detect:r,open:e,playing:t},i){return s?e?t===null?"unsure":t?"playing":"silent":i&&!r?"microphone":"closed":"off"}var li=class extends O{render(){let{bridge:r,light:e}=this,{audio:t,sound:i,info:o}=r.data;return o?.audio===void 0?$("info",n("common.bridge_too_old")):t?i?c`<div class="columns">
      <div class="stack">${this.meters(i)} ${this.settings(i)}</div>
      <pixelbridge-music-delay .bridge=${r} .light=${e} .sound=${i}>
      </pixelbridge-music-delay>
    </div>`:$("info",n("common.loading")):this.withoutSource()}withoutSource(){let r=([e,t])=>c`<li class="wrap"><span>${n(`music.source.${e}`)}</span><code>${t}</code></li>`;return c`<section class="card">
      <h2>${n("music.none_heading")}</h2>
      <p class="secondary">${n("music.none_text")}</p>
      <ul class="list">
        ${Object.entries(ma).map(r)}
      </ul>
    </section>`}meters(r){let{audio:e,findings:t=[]}=this.bridge.data.info??{},i=ha(r,e?.microphone??!1),o=t.filter(({id:a})=>a.startsWith("audio"));return c`<section class="card">
      <div class="row wrap">
        <div class="title">
          <h2>${n("music.meters")}</h2>
          <p class="hint">${j(`music.source.${e?.source??""}`)??e?.source}</p>
        </div>
        <span class="status ${i}" role="status">${n(`music.status.${i}`)}</span>
      </div>
      ${o.map(({severity:a,message:l,fix:d})=>$(a,`${l} ${d}`))}
      <pixelbridge-meters .bridge=${this.bridge}></pixelbridge-meters>
      ${i==="microphone"?c`<p class="hint">${n("music.microphone_hint")}</p>`:u}
    </section>`}settings(r){let e=i=>this.bridge.attempt("audio/configure",i),t=(i,o,a)=>A(o,r[i],l=>e({[i]:l}),a);return c`<section class="card">
      <h2>${n("music.settings")}</h2>
      ${t("listening",n("music.listening"),n("music.listening_hint"))}
      ${t("detect",n("music.detect"),n("music.detect_hint"))}
      <pixelbridge-slider
        .label=${n("music.sensitivity")}
        .value=${r.sensitivity}
        .max=${100}
        .describe=${i=>n("common.percent",{value:i})}
        @moved=${({detail:i})=>e({sensitivity:i})}
      ></pixelbridge-slider>
      <p class="hint">${n("music.sensitivity_hint")}</p>
    </section>`}};li.styles=[v,x`
      .stack {
        gap: 16px;
      }
      .title {
        flex: 1 1 auto;
      }
      .status {
        padding: 4px 12px;
        border-radius: 16px;
        background: var(--fill);
      }
      .status.playing {
        background: color-mix(in srgb, var(--success-color) 22%, transparent);
      }
      .list > li {
        gap: 4px 12px;
        padding: 8px 0;
      }
      li span {
        flex: 0 1 320px;
      }
      code {
        padding: 4px 8px;
        border-radius: 6px;
        background: var(--fill);
        user-select: all;
      }
    `],li=m([y("pixelbridge-music-page")],li);var di=256,ua=1/32,pi=s=>Number(Y(s,0,1).toFixed(6)),ci=s=>({stops:s,isEven:!1}),Is=({stops:s})=>s.map(({color:r})=>r),qe=s=>({stops:s.map((r,e)=>({color:r,position:pi(e/(s.length-1||1))})),isEven:!0});function Zi(s){let r=e=>e.position!==void 0;return s.every(r)?ci(s):qe(s.map(({color:e})=>e))}var mi=({stops:s,isEven:r})=>r?s.map(({color:e})=>({color:e})):s;function fo(s,r){let e=s.findIndex(f=>f.position>r);if(e<=0)return bt(s[e<0?s.length-1:0].color);let[t,i]=[s[e-1],s[e]],o=(r-t.position)/(i.position-t.position),a=(f,S)=>f+(S-f)*o,[l,d]=[bt(t.color),bt(i.color)],p=l.map((f,S)=>a(f,d[S])),h=a(Math.max(...l),Math.max(...d))/(Math.max(...p)||1);return p.map(f=>Math.round(f*h))}var it=(s,r)=>Array.from({length:r},(e,t)=>fo(s,r>1?t/(r-1):.5));function go({stops:s,isEven:r}){let e=1-(r?1/s.length:ua);return[...s.map(({color:i,position:o})=>({color:i,position:o*e})),{color:s[0].color,position:1}]}function bo(s,r,e){return{gradient:ci([...s.slice(0,e),r,...s.slice(e)]),index:e}}function es({stops:s},r){let e=pi(r),t=s.filter(i=>i.position<=e).length;return bo(s,{color:Ri(fo(s,e)),position:e},t)}function yo({stops:s}){let r=[0,...s.map(({position:i})=>i),1],e=r.slice(1).map((i,o)=>i-r[o]),t=e.indexOf(Math.max(...e));return r[t]+e[t]/2}function hi({gradient:s,index:r},e){let t=pi(e);if(t===s.stops[r].position)return{gradient:s,index:r};let i=s.stops.filter((a,l)=>l!==r),o=i.filter((a,l)=>a.position<t||a.position===t&&l<r);return bo(i,{...s.stops[r],position:t},o.length)}function vo({gradient:s,index:r},e){let t=s.stops.map((i,o)=>o===r?{...i,color:e}:i);return{gradient:{...s,stops:t},index:r}}function ts({gradient:s,index:r}){if(s.stops.length===1)return{gradient:s,index:r};let e=s.stops.filter((t,i)=>i!==r);return{gradient:ci(e),index:Math.max(r-1,0)}}function xo(s){if(s.isEven)return qe(Is(s).reverse());let r=s.stops.map(e=>({...e,position:pi(1-e.position)}));return ci(r.reverse())}var Us=({stops:s})=>s.length>2&&s.slice(1).every(({color:r,position:e},t)=>r===s[t].color||e===s[t].position);function js({stops:s,isEven:r}){let e=i=>r||i===0||i===s.length?i/s.length:(s[i-1].position+s[i].position)/2,t=({color:i},o)=>[o,o+1].map(a=>({color:i,position:pi(e(a))}));return ci(s.flatMap(t))}var Ks=s=>qe(Is(s).filter((r,e,t)=>r!==t[e-1]));function wo(s){return Us(s)?js(Ks(s)):qe(Is(s))}var $o=1,Pt=({original:s,gradient:r})=>JSON.stringify(mi(s))!==JSON.stringify(mi(r));function Be({data:s},r){return r===null||!Object.hasOwn(s.palettes,r)?"":JSON.stringify([s.info?.own_palettes?.[r],s.palettes[r]])}function ui(){let s=qe(["#ff6000","#6000ff"]);return{name:null,revision:"",original:s,gradient:s}}async function ko(s,r){let e=Zi(await fa(s,r));return{name:r,revision:Be(s,r),original:e,gradient:e}}async function fa(s,r){try{return(await s.request("palette/get",{palette:r})).colors}catch(e){if(L(e).code!=="unknown_request")throw e;return s.data.info?.own_palettes?.[r]?.colors??s.data.palettes[r].map(i=>({color:i}))}}var Gs=s=>`pixelbridge-palette-${s.data.info?.id??""}`;function _o(s,r){try{Pt(r)?localStorage.setItem(Gs(s),JSON.stringify({version:$o,draft:r})):localStorage.removeItem(Gs(s))}catch{}}function So(s){try{let r=JSON.parse(localStorage.getItem(Gs(s))??"{}");return r.version===$o?r.draft:void 0}catch{return}}var is=1024,ga=22,ba=6,ya=3,va={ArrowLeft:-.01,ArrowDown:-.01,PageDown:-.1,Home:-1,ArrowRight:.01,ArrowUp:.01,PageUp:.1,End:1},zs=s=>Number((s.position*100).toFixed(2)),Nt,ue=class extends X{constructor(){super(...arguments);T(this,Nt);this.add=e=>{let{gradient:t}=this.selection;if(t.stops.length>=di)return;let{left:i,width:o}=this.ramp.getBoundingClientRect();E(this,"edited",es(t,Number(((e.clientX-i)/o).toFixed(2)))),this.slider.focus()};this.grab=e=>{let t=[...this.handles].map(a=>{let{left:l,width:d}=a.getBoundingClientRect();return Math.abs(l+d/2-e.clientX)}),i=Math.min(...t);if(e.button!==0||i>ga)return;let o={...this.selection,index:t.indexOf(i)};k(this,Nt,{from:o,x:e.clientX,hasMoved:!1}),this.slider.setPointerCapture(e.pointerId),E(this,"edited",o)};this.pull=e=>{let t=g(this,Nt);if(!t||(t.hasMoved||=Math.abs(e.clientX-t.x)>=ya,!t.hasMoved))return;let{gradient:{stops:i},index:o}=t.from,a=this.ramp.clientWidth,l=i[o].position+(e.clientX-t.x)/a,d=i.find((p,h)=>h!==o&&Math.abs(p.position-l)*a<ba);E(this,"edited",hi(t.from,d?.position??Number(l.toFixed(2))))};this.keyPressed=e=>{let{selection:t}=this,i=va[e.key];if(!(e.altKey||e.ctrlKey||e.metaKey)){if(i)E(this,"edited",hi(t,t.gradient.stops[t.index].position+i));else if(e.key==="Delete"||e.key==="Backspace")E(this,"edited",ts(t));else return;e.preventDefault()}}}render(){let{gradient:{stops:e},index:t}=this.selection,i=zs(e[t]);return c`
      <canvas class="ramp" aria-hidden="true" @click=${this.add}></canvas>
      <div
        class="handles"
        role="slider"
        tabindex="0"
        aria-valuenow=${i}
        aria-label=${n("palettes.stop",{number:t+1,total:e.length})}
        aria-valuetext=${n("common.percent",{value:i})}
        @keydown=${this.keyPressed}
        @pointerdown=${this.grab}
        @pointermove=${this.pull}
        @lostpointercapture=${()=>k(this,Nt,void 0)}
      >
        ${e.map(({color:o,position:a},l)=>{let d=+(e[l-1]?.position===a)-+(e[l+1]?.position===a),p={left:`${a*100}%`,backgroundColor:o,"--side":d};return c`<div
            class="handle ${l===t?"chosen":""}"
            style=${re(p)}
          ></div>`})}
      </div>
      <div class="row hint">
        ${n("palettes.repeated")}<canvas class="loop grow" aria-hidden="true"></canvas>
      </div>
    `}updated(){let{gradient:e}=this.selection;gs(this.ramp,is,1,Uint8Array.from(it(e.stops,is).flat()));let t=it(go(e),is/2).flat();gs(this.loop,is,1,Uint8Array.from([...t,...t]))}};Nt=new WeakMap,ue.styles=[v,x`
      :host {
        padding: 0 12px;
        direction: ltr;
      }
      canvas {
        display: block;
        outline: 1px solid var(--divider-color);
      }
      .ramp {
        width: 100%;
        height: 56px;
        border-radius: 8px;
        cursor: copy;
      }
      .loop {
        width: 0;
        height: 10px;
        border-radius: 5px;
      }
      .handles {
        position: relative;
        isolation: isolate;
        height: 48px;
        margin: 0 -24px;
        outline: 0;
        border: solid transparent;
        border-width: 0 24px;
        touch-action: none;
        user-select: none;
      }
      .handle {
        position: absolute;
        top: 10px;
        width: 22px;
        height: 28px;
        border-radius: 7px;
        cursor: ew-resize;
        translate: calc(var(--side) * 55% - 50%);
        border: 2px solid var(--card-background-color);
        box-shadow: 0 0 0 1px var(--secondary-text-color);
        forced-color-adjust: none;
      }
      .handle::before {
        content: "";
        position: absolute;
        bottom: calc(100% + 3px);
        left: calc(50% - 1px - var(--side) * 8px);
        width: 2px;
        height: 9px;
        background: var(--secondary-text-color);
      }
      .chosen {
        z-index: 1;
        box-shadow: 0 0 0 3px var(--primary-color);
      }
      :focus-visible .chosen {
        outline: 2px solid var(--primary-text-color);
        outline-offset: 4px;
      }
    `],m([R({attribute:!1})],ue.prototype,"selection",2),m([G(".ramp")],ue.prototype,"ramp",2),m([G(".loop")],ue.prototype,"loop",2),m([G(".handles")],ue.prototype,"slider",2),m([lr(".handle")],ue.prototype,"handles",2),ue=m([y("pixelbridge-gradient-bar")],ue);var At=class extends X{render(){return c`<div class="stack">
      <p class="hint">${n("palettes.bar_hint")}</p>
      <pixelbridge-gradient-bar
        .selection=${this.selection}
        @edited=${r=>this.edit(r.detail)}
      ></pixelbridge-gradient-bar>
      ${this.stopFields()} ${this.tools()}
    </div>`}stopFields(){let{selection:r}=this,{gradient:e,index:t}=r,i=e.stops.length,o=l=>this.edit({gradient:e,index:(t+l+i)%i}),a=l=>this.edit(hi(r,(l??0)/100));return c`
      <div class="row stepper">
        ${M("chevron-left",n("palettes.previous"),()=>o(-1))}
        <span aria-live="polite">${n("palettes.stop",{number:t+1,total:i})}</span>
        ${M("chevron-right",n("palettes.next"),()=>o(1))}
        <span class="grow"></span>
        ${M("plus",n("palettes.add"),()=>this.edit(es(e,yo(e))),{disabled:i>=di})}
        ${M("delete-outline",n("palettes.remove"),()=>this.edit(ts(r)),{disabled:i===1})}
      </div>
      <div class="fields">
        ${U(t,qi(e.stops[t].color,l=>this.edit(vo(r,l))))}
        ${C(n("palettes.position"),zs(e.stops[t]),a,{min:0,max:100,step:"any",required:!0})}
      </div>
    `}tools(){let{gradient:r}=this.selection,e=r.stops.length,t=(i,o,a,l=!0)=>w(i,()=>this.edit({gradient:a(r),index:0}),{icon:o,kind:"plain",disabled:e===1||!l});return c`<div class="row wrap tools">
      ${t(n("palettes.reverse"),"swap-horizontal",xo)}
      ${t(n("palettes.spread"),"distribute-horizontal-center",wo)}
      ${Us(r)?t(n("palettes.soften"),"gradient-horizontal",Ks):t(n("palettes.harden"),"view-column-outline",js,e*2<=di)}
    </div>`}edit(r){E(this,"edited",r)}};At.styles=[v,Oi,x`
      .fields {
        grid-template-columns: 3fr 2fr;
      }
      .stepper,
      .tools {
        gap: 0;
      }
      .tools .button {
        padding: 0 10px;
      }
    `],m([R({attribute:!1})],At.prototype,"selection",2),At=m([y("pixelbridge-gradient-editor")],At);var To=s=>s.toLowerCase().replace(/[\s_-]+/g,""),ss=(s,r)=>r.find(e=>To(e)===To(s));var Hs=2048,xa=15,wa=5e3,Ro=s=>`palette_preview_${s+1}`,rs=class{constructor(r,e,t){this.bridge=r;this.lightId=e;this.onRefused=t}#e;#t=!1;#i=!1;#s=0;#r;show(r){r!==this.#e&&(this.#e=r,this.#o())}async#o(){if(this.#t=!0,!this.#i){for(this.#i=!0,clearTimeout(this.#r);this.#t;){this.#t=!1;let r=this.bridge.light(this.lightId);r&&await(this.#e?this.#n(r,this.#e):this.#a())}this.#i=!1,this.#e&&(this.#r=setTimeout(()=>{this.#o()},wa))}}async#n(r,{stops:e}){let[t,i]=r.map?[r.pixels,1]:[r.width,r.height],o=it(e,t),a=Array.from({length:t*i},(d,p)=>[p,o[p%t]]),l={light:r.id,duration:xa,brightness:this.bridge.stateOf(r)?.brightness};this.#s=Math.ceil(a.length/Hs);try{for(let d=0;d<this.#s;d++){let p=Object.fromEntries(a.slice(d*Hs,(d+1)*Hs));await this.bridge.request("pixels/show",{...l,id:Ro(d),pixels:p})}}catch(d){H(L(d).message),this.onRefused()}}async#a(){for(let r=0;r<this.#s;r++){let e={light:this.lightId,id:Ro(r)};await this.bridge.request("pixels/clear",e).catch(()=>{})}}};var De,fi,Vs,$e=class extends O{constructor(){super(...arguments);T(this,fi);this.index=0;this.isTrying=!1;this.isSaving=!1;T(this,De);this.edited=({detail:{gradient:e,index:t}})=>{this.index=t,E(this,"drafted",{...this.draft,gradient:e})}}disconnectedCallback(){super.disconnectedCallback(),this.isTrying=!1,fs(this,fi,Vs).call(this)}render(){let{draft:e,light:t}=this,{name:i,gradient:o}=e,a=this.sourceOf(i),l=Pt(e),d={gradient:o,index:Math.min(this.index,o.stops.length-1)};return c`<section class="card">
      <div class="row">
        <div class="grow">
          <h2 class="ellipsis">${i??n("palettes.new")}</h2>
          <p class="hint" role="status">
            ${l||!a?n("palettes.unsaved"):n(`palettes.source.${a}`)}
          </p>
        </div>
        ${l?M("undo",n("palettes.revert"),()=>this.revert()):u}
        ${i&&a==="runtime"?w(n("common.delete"),()=>this.delete(i),{kind:"danger"}):u}
      </div>
      ${l&&!this.isSaving&&e.revision!==Be(this.bridge,i)?$("warning",n("palettes.changed_elsewhere")):u}
      <pixelbridge-gradient-editor
        .selection=${d}
        @edited=${this.edited}
      ></pixelbridge-gradient-editor>
      ${A(n("palettes.try",{light:t.name}),this.isTrying,p=>this.isTrying=p,n("palettes.try_hint"))}
      <div class="row wrap end">
        ${i&&a&&!l?w(n("palettes.use",{light:t.name}),()=>this.use(i)):u}
        ${w(n("palettes.save_as"),()=>this.saveAs(),{kind:!a||l&&a!=="runtime"?"primary":void 0})}
        ${i&&a==="runtime"&&l?w(n("common.save"),()=>this.save(i).catch(p=>H(L(p).message)),{kind:"primary"}):u}
      </div>
    </section>`}updated(){(!this.isTrying||g(this,De)?.lightId!==this.light.id)&&fs(this,fi,Vs).call(this),this.isTrying&&(g(this,De)??k(this,De,new rs(this.bridge,this.light.id,()=>this.isTrying=!1)),g(this,De).show(this.draft.gradient))}sourceOf(e){if(!(e===null||!Be(this.bridge,e)))return this.bridge.data.info?.own_palettes?.[e]?.source??"built_in"}revert(){return Ws(this,()=>E(this,"drafted",{...this.draft,gradient:this.draft.original}))}async save(e){let t=this.draft.gradient,i={name:e,colors:mi(t)},o=this.draft.original;this.isSaving=!0;try{let{name:a}=await this.bridge.request("palette/save",i);if(H(n("palettes.saved",{name:a})),this.draft.original!==o)return;E(this,"drafted",{...this.draft,name:a,original:t,revision:Be(this.bridge,a)})}finally{this.isSaving=!1}}saveAs(){let e=this.draft.name,t=e&&this.sourceOf(e)?n("palettes.copy_of",{name:e}):e??"",i=()=>{let a=ss(t,Object.keys(this.bridge.data.palettes))??null,l=this.sourceOf(a);return c`
        ${q(n("common.name"),t,d=>t=d,{required:!0})}
        ${a&&l&&l!=="config"?$("warning",n(`palettes.taken.${l}`,{name:a})):u}
      `},o=()=>this.save(t.trim());return F(this,{heading:n("palettes.save_heading"),action:n("common.save"),content:i,submit:o})}use(e){let{bridge:t,light:i}=this,a=t.data.effects.find(({name:l})=>l===t.stateOf(i)?.effect)?.controls?.palette?void 0:"Gradient";this.isTrying=!1,t.command(i,{state:"ON",palette:e,effect:a})}delete(e){let{bridge:t}=this,o=t.data.lights.filter(d=>{let p=t.stateOf(d);return[p,...p?.layers??[]].some(h=>h?.palette===e)}).map(d=>d.name).join(", "),a=`${o?n("palettes.in_use",{lights:o}):""} ${n("palettes.delete_text")}`;return ce(this,e,async()=>{await t.request("palette/delete",{palette:e}),E(this,"drafted",{...this.draft,gradient:this.draft.original})},a)}};De=new WeakMap,fi=new WeakSet,Vs=function(){g(this,De)?.show(),k(this,De,void 0)},$e.styles=[v,x`
      .button {
        overflow-wrap: anywhere;
      }
    `],m([R({attribute:!1})],$e.prototype,"draft",2),m([b()],$e.prototype,"index",2),m([b()],$e.prototype,"isTrying",2),m([b()],$e.prototype,"isSaving",2),$e=m([y("pixelbridge-palette-editor")],$e);var Ws=(s,r)=>F(s,{heading:n("palettes.discard_heading"),action:n("palettes.discard"),danger:!0,content:()=>c`<p>${n("palettes.discard_text")}</p>`,submit:r});var $a=48,rt,st=class extends P{constructor(){super(...arguments);this.query="";T(this,rt,{own:[],builtIn:[]})}willUpdate(){let{palettes:e,info:t}=this.bridge.data;if(g(this,rt).of===e&&g(this,rt).and===t)return;let i=new Map(Object.entries(t?.own_palettes??{})),o=Object.entries(e).map(([l,d])=>{let p=i.get(l)?.colors,{stops:h}=p?Zi(p):qe(d),f=Ei(it(h,$a).map(Ri)),S=c`<div class="picture" style="background: ${f}"></div>`;return{value:l,label:l,title:l,picture:S}}),a=o.filter(({value:l})=>i.has(l));k(this,rt,{of:e,and:t,own:a,builtIn:o.filter(l=>!a.includes(l))})}render(){let{own:e,builtIn:t}=g(this,rt);return c`<section class="card">
      <div class="row">
        ${yt(n("effects.search_palettes"),this.query,i=>this.query=i)}
        ${w(n("palettes.start_new"),()=>E(this,"picked",null),{icon:"plus"})}
      </div>
      ${this.group(n("palettes.own"),e)}
      ${e.length?u:c`<p class="secondary">${n("palettes.none_yet")}</p>`}
      ${this.group(n("palettes.built_in"),t)}
    </section>`}group(e,t){let i=t.filter(({label:o})=>Le(this.query,o));return c`
      <h3>${e}</h3>
      <pixelbridge-picker
        kind="tiles"
        label=${e}
        .options=${i}
        .value=${this.value}
        ?hidden=${!i.length}
        @picked=${({detail:o})=>E(this,"picked",o)}
      ></pixelbridge-picker>
      ${t.length&&!i.length?c`<p class="secondary" role="status">${n("effects.no_palette_found")}</p>`:u}
    `}};rt=new WeakMap,st.styles=[v,vt,x`
      pixelbridge-picker {
        --tallest: 350px;
        --tile-width: 96px;
        --picture-height: 30px;
      }
    `],m([R({attribute:!1})],st.prototype,"value",2),m([b()],st.prototype,"query",2),st=m([y("pixelbridge-palette-list")],st);var Js=4,ka=100,_a=s=>new Promise(r=>{let e=new FileReader;e.onloadend=()=>r(typeof e.result=="string"?e.result:void 0),e.readAsDataURL(s)}),ot=class extends O{constructor(){super(...arguments);this.problems=[]}render(){return c`<section class="card">
      <div class="row wrap">
        <h2 class="grow">${n("pictures.heading")}</h2>
        ${de(n("pictures.upload"),e=>this.uploadAll(e),{accept:"image/png,image/jpeg,image/gif",multiple:!0})}
      </div>
      <p class="secondary">${n("pictures.about",{most:Js})}</p>
      ${this.sending?$("info",n("pictures.sending",{name:this.sending})):u}
      ${this.problems.map(e=>$("error",e))}
      ${this.bridge.data.info?.pictures?.length?c`<ul class="list">
              ${K(this.bridge.data.info.pictures,({name:e})=>e,e=>this.row(e))}
            </ul>`:u}
    </section>`}row({name:e,width:t,height:i,frames:o}){let{bridge:a,light:l}=this,d=()=>a.command(l,{state:"ON",effect:"Picture",picture:e}),p=()=>a.request("picture/delete",{picture:e});return c`<li>
      <div class="grow">
        <div class="ellipsis">${e}</div>
        <div class="hint">${n("pictures.size",{width:t,height:i,count:o})}</div>
      </div>
      ${M("play-outline",n("pictures.show",{name:e,light:l.name}),d)}
      ${M("delete-outline",n("pictures.delete",{name:e}),()=>ce(this,e,p,n("pictures.delete_text")))}
    </li>`}async uploadAll(e){this.problems=[];for(let t of e){this.sending=t.name;let i=await this.upload(t);i&&(this.problems=[...this.problems,n("pictures.failed",{name:t.name,problem:i})])}this.sending=void 0}async upload(e){if(e.size>Js*1e6)return n("pictures.too_large",{most:Js});let t=e.size?await _a(e):void 0;if(!t)return n("pictures.unreadable");let i=e.name.replace(/(?<=.)\.\w+$/,"").slice(0,ka),o=ss(i,this.bridge.data.saved_pictures);if(!(o&&!await this.mayReplace(o)))return this.bridge.request("picture/save",{name:i,data:t}).then(()=>{},a=>L(a).message)}mayReplace(e){return F(this,{heading:n("pictures.replace_named",{name:e}),action:n("pictures.replace"),danger:!0,content:()=>c`<p>${n("pictures.replace_text")}</p>`})}};ot.styles=v,m([b()],ot.prototype,"problems",2),m([b()],ot.prototype,"sending",2),ot=m([y("pixelbridge-pictures")],ot);var Ie,nt=class extends O{constructor(){super(...arguments);this.draft=ui();T(this,Ie)}willUpdate(e){e.has("bridge")&&(k(this,Ie,void 0),this.draft=So(this.bridge)??ui());let{name:t,revision:i}=this.draft,o=Be(this.bridge,t);t===null||Pt(this.draft)||o===i||(o?g(this,Ie)?.revision!==o&&this.load(t):this.draft=ui())}render(){let{bridge:e,light:t,draft:i}=this,{own_palettes:o,pictures:a}=e.data.info??{};return o?c`<div class="columns">
      <pixelbridge-palette-editor
        .bridge=${e}
        .light=${t}
        .draft=${i}
        @drafted=${l=>this.edit(l.detail)}
      ></pixelbridge-palette-editor>
      <pixelbridge-palette-list
        .bridge=${e}
        .value=${i.name}
        @picked=${l=>this.open(l.detail)}
      ></pixelbridge-palette-list>
      ${a?c`<pixelbridge-pictures .bridge=${e} .light=${t}></pixelbridge-pictures>`:u}
    </div>`:$("info",n("common.bridge_too_old"))}edit(e){k(this,Ie,void 0),this.draft=e,_o(this.bridge,e)}async open(e){Pt(this.draft)&&!await Ws(this)||(e===null?this.edit(ui()):await this.load(e),this.editor.scrollIntoView({block:"nearest"}))}async load(e){let t=k(this,Ie,{revision:Be(this.bridge,e)});try{let i=await ko(this.bridge,e);g(this,Ie)===t&&this.edit(i)}catch(i){H(L(i).message)}}};Ie=new WeakMap,nt.styles=[v,x`
      .columns {
        grid-template-columns: minmax(0, 1fr);
      }
      @media (min-width: 1000px) {
        .columns {
          grid-template: auto 1fr / repeat(2, minmax(0, 1fr));
        }
        pixelbridge-palette-list {
          grid-row: span 2;
        }
      }
    `],m([b()],nt.prototype,"draft",2),m([G("pixelbridge-palette-editor")],nt.prototype,"editor",2),nt=m([y("pixelbridge-palettes-page")],nt);var Sa=1,fe={name:"",steps:[],repeat:!0,shuffle:!1};function Eo(s){let{name:r,repeat:e,shuffle:t,resume:i,times:o}=s,a=s.steps.map((l,d)=>({...l,key:d}));return{name:r,steps:a,repeat:e,shuffle:t,resume:i,times:o,original:s}}function Xs({steps:s,repeat:r,shuffle:e,resume:t,times:i}){return{steps:s.map(({look:o,duration:a,transition:l,transition_style:d})=>({look:o,duration:a,transition:l??void 0,transition_style:d??void 0})),repeat:r,shuffle:e,resume:t===!0?t:void 0,times:i===0?void 0:i}}var os=(s,r)=>JSON.stringify(Xs(s))===JSON.stringify(Xs(r));function ke(s){let r=s.original??fe;return s.name!==r.name||!os(s,r)}async function Ys(s,r,e){let{looks:t,playlists:i}=s.data,o=Ae(i,r)?.steps.map(({look:p})=>p)??[],a=p=>Ae(t,p)&&!o.includes(p)?t.find(h=>h.id===p)?.name??p:p,l=Xs(e),d=l.steps.map(p=>({...p,look:a(p.look)}));await s.request("playlist/save",{...l,name:r,steps:d})}var Oo=s=>`pixelbridge-playlist-${Sa}-${JSON.stringify(s.address)}`,Mo=new Map;function Co(s){let r=Oo(s);try{return Mo.get(r)??JSON.parse(sessionStorage.getItem(r)??"")}catch{return fe}}function Lo(s,r){let e=Oo(s),t=ke(r)?r:fe;Mo.set(e,t);try{sessionStorage.setItem(e,JSON.stringify(t))}catch{}}var Po=256,Ta=30,_e=class extends P{constructor(){super(...arguments);this.steps=[];this.words="";this.tile=e=>{let t=i=>this.sortable.receive(i,e.name,o=>this.add(e,o));return c`<button
      class="tile"
      title=${e.name}
      aria-label=${n("playlists.add_named",{name:e.name})}
      @click=${()=>this.add(e,this.steps.length)}
      @pointerdown=${t}
    >
      <pixelbridge-look-picture .bridge=${this.bridge} .look=${e}></pixelbridge-look-picture>
      <span class="row">
        <span class="grow ellipsis">${e.name}</span><span class="grip">${W("drag")}</span>
      </span>
    </button>`};this.row=(e,t)=>{let{bridge:i}=this,o=i.data.looks.find(({id:f})=>f===e.look),a=o?.name??n("playlists.deleted_look"),l=this.openKey===e.key,d=f=>this.send(this.steps.map(S=>S.key===e.key?{...S,...f}:S)),p=f=>f&&d({duration:f}),h={min:.1,max:We,step:"any",required:!0};return c`<li>
      <div class="row main">
        ${Ai(a)}
        <div class="grow look">
          ${o&&c`<pixelbridge-look-picture
              .bridge=${i}
              .look=${o}
            ></pixelbridge-look-picture>`}
          <span class="ellipsis ${o?"":"missing"}">${a}</span>
        </div>
        ${C(n("playlists.seconds"),e.duration,p,h)}
        ${M("tune-variant",n("playlists.step_options",{name:a}),()=>this.openKey=l?void 0:e.key,{pressed:l})}
        ${M("close",n("playlists.remove_named",{name:a}),()=>this.removeStep(t))}
      </div>
      ${l?c`<div class="stack more">
              <div class="fields">${Li(i,e,d)}</div>
              <div class="row wrap">${this.movers(t)}</div>
            </div>`:u}
    </li>`}}reportValidity(){return[...this.renderRoot.querySelectorAll("input")].every(e=>e.reportValidity())}render(){let{looks:e}=this.bridge.data,t=({detail:i})=>this.move(i.from,i.to);return c`<div class="stack">
      <p class="hint" id="how">${n("playlists.tray")}</p>
      ${Xi(e,this.words,i=>this.words=i)}
      <div class="tray" role="group" aria-labelledby="how">
        ${K(ni(e,this.words),({id:i})=>i,this.tile)}
      </div>
      <h3 id="steps" tabindex="-1">${n("playlists.steps")}</h3>
      <pixelbridge-sortable @moved=${t}>
        <ol aria-labelledby="steps">
          ${K(this.steps,({key:i})=>i,this.row)}
        </ol>
        ${this.steps.length?u:c`<p class="empty">${n("playlists.drop_here")}</p>`}
      </pixelbridge-sortable>
      <span class="unseen" aria-live="polite">
        ${n("playlists.step_count",{count:this.steps.length})}
      </span>
    </div>`}movers(e){let t=(i,o,a)=>{let l=a<0||a>=this.steps.length;return w(i,()=>this.move(e,a),{icon:o,disabled:l})};return[t(n("playlists.earlier"),"arrow-up",e-1),t(n("playlists.later"),"arrow-down",e+1)]}add(e,t){let{steps:i}=this;if(i.length>=Po){H(n("playlists.full",{most:Po}));return}let o=Math.max(this.openKey??-1,...i.map(l=>l.key))+1,a=i.at(Math.max(t-1,0))?.duration??Ta;this.send(Tt([...i,{key:o,look:e.id,duration:a}],i.length,t))}move(e,t){this.send(Tt(this.steps,e,t)),this.keepFocusAt(t)}removeStep(e){this.send(this.steps.filter((t,i)=>i!==e)),this.keepFocusAt(Math.min(e,this.steps.length-1))}async keepFocusAt(e){if(await this.updateComplete,this.shadowRoot?.activeElement)return;([...this.renderRoot.querySelectorAll(".handle")].at(e)??this.renderRoot.querySelector("h3"))?.focus({preventScroll:!0})}send(e){this.steps=e,E(this,"changed",e)}};_e.styles=[v,Fi,x`
      .stack {
        gap: 8px;
      }
      .tray {
        display: grid;
        grid-template-columns: repeat(auto-fill, minmax(124px, 1fr));
        gap: 8px;
        grid-auto-rows: max-content;
        max-height: 188px;
        margin: -3px;
        padding: 3px;
        overflow-y: auto;
        scrollbar-width: thin;
      }
      .tile {
        min-width: 0;
        border-radius: 8px;
        background: var(--fill);
        text-align: start;
        user-select: none;
        -webkit-user-select: none;
      }
      .tile:hover {
        background: var(--tint);
      }
      .tile pixelbridge-look-picture {
        height: 36px;
        border-radius: 8px 8px 0 0;
      }
      .tile .row {
        gap: 0;
        padding-inline-start: 10px;
      }
      /* Elsewhere on a tile, a finger scrolls. */
      .grip {
        padding: 8px;
        color: var(--secondary-text-color);
        cursor: grab;
        touch-action: none;
      }
      .grip ha-icon {
        --mdc-icon-size: 20px;
      }
      h3 {
        margin-top: 8px;
        outline: 0;
      }
      ol {
        padding: 0;
        list-style: none;
      }
      li {
        padding: 6px 0;
      }
      li + li {
        border-top: 1px solid var(--divider-color);
      }
      .empty {
        border: 2px dashed var(--divider-color);
        border-radius: var(--radius);
      }
      .main {
        gap: 0;
        margin: 0 -8px;
      }
      .main .field {
        flex: none;
        width: 84px;
        margin: 0 4px 0 8px;
      }
      .look {
        display: grid;
        gap: 2px;
      }
      .look pixelbridge-look-picture {
        max-width: 160px;
        height: 24px;
        --padding: 3px;
      }
      .missing {
        color: var(--danger-text);
      }
      .more {
        padding: 8px 0 4px;
      }
    `],m([R({attribute:!1})],_e.prototype,"steps",2),m([b()],_e.prototype,"words",2),m([b()],_e.prototype,"openKey",2),m([G("pixelbridge-sortable")],_e.prototype,"sortable",2),_e=m([y("pixelbridge-playlist-steps")],_e);var Ra=1e4,at,Ue=class extends P{constructor(){super(...arguments);this.draft=fe;T(this,at,!1);this.save=async e=>{if(e.preventDefault(),g(this,at)||!this.steps.reportValidity()||(this.error=this.problem(),this.error))return;let{draft:t}=this,o=(t.name!==t.original?.name||!this.saved)&&t.name.trim()||this.suggestedName;k(this,at,!0);try{if(!await this.store(o))return;H(n("looks.saved",{name:o})),E(this,"changed",fe)}catch(a){this.error=L(a).message}finally{k(this,at,!1)}}}focus(){this.renderRoot.querySelector("h2")?.focus()}get saved(){return this.bridge.data.playlists.find(({id:e})=>e===this.draft.original?.id)}get suggestedName(){return this.saved?.name??Wi(this.bridge.data.playlists,"playlists.numbered")}render(){let{bridge:e,draft:t}=this,i=(this.saved??t.original)?.name,o=({detail:a})=>this.change({steps:a});return c`<form class="card" @submit=${this.save}>
      <h2 class="ellipsis" tabindex="-1">
        ${i?n("playlists.edit_named",{name:i}):n("playlists.new")}
      </h2>
      ${q(n("common.name"),t.name,a=>this.change({name:a}),{placeholder:this.suggestedName})}
      <pixelbridge-playlist-steps .bridge=${e} .steps=${t.steps} @changed=${o}>
      </pixelbridge-playlist-steps>
      ${this.options()} ${this.warning()}
      <footer class="stack">
        ${this.error?$("error",this.error):u}
        <div class="row wrap end">
          <span class="grow hint">${ke(t)?n("playlists.unsaved"):u}</span>
          ${ke(t)||t.original?w(n("common.cancel"),()=>E(this,"cancelled"),{kind:"plain"}):u}
          <button class="button primary">${n("common.save")}</button>
        </div>
      </footer>
    </form>`}options(){let{repeat:e,times:t,shuffle:i,resume:o}=this.draft,a=e&&!t,l=p=>this.change({repeat:!1,times:p&&p>1?p:0}),d=Math.max(t??0,1);return c`
      ${A(n("playlists.repeat"),a,p=>this.change({repeat:p,times:0}))}
      ${a?u:C(n("playlists.rounds"),d,l,{min:1,max:Ra})}
      ${A(n("playlists.shuffle"),i,p=>this.change({shuffle:p}))}
      ${A(n("playlists.resume"),o??!1,p=>this.change({resume:p}),n("playlists.resume_hint"))}
    `}warning(){let{saved:e,draft:t}=this;return!t.original||g(this,at)?u:e?os(e,t.original)?u:$("warning",n("playlists.changed_meanwhile")):$("warning",n("playlists.deleted_meanwhile"))}change(e){this.error=void 0,this.draft={...this.draft,...e},E(this,"changed",this.draft)}problem(){let{steps:e}=this.draft,t=new Set(this.bridge.data.looks.map(({id:i})=>i));return e.length?e.every(({look:i})=>t.has(i))?void 0:n("playlists.has_deleted_look"):n("playlists.needs_a_step")}async store(e){let{bridge:t,draft:i,saved:o}=this,a=Ae(t.data.playlists,e);return a&&!o?F(this,{heading:n("looks.replace_named",{name:a.name}),action:n("looks.replace"),content:()=>c`<p>${n("playlists.replace_text")}</p>`,submit:()=>Ys(t,e,i)}):(o&&o.name!==e&&await t.request("playlist/rename",{playlist:o.name,name:e}),(!o||!os(o,i))&&await Ys(t,e,i),!0)}};at=new WeakMap,Ue.styles=[v,x`
      h2 {
        outline: 0;
        scroll-margin: 24px;
      }
      footer {
        padding-top: 12px;
        border-top: 1px solid var(--divider-color);
      }
    `],m([R({attribute:!1})],Ue.prototype,"draft",2),m([b()],Ue.prototype,"error",2),m([G("pixelbridge-playlist-steps")],Ue.prototype,"steps",2),Ue=m([y("pixelbridge-playlist-editor")],Ue);var No=12;function Ea({steps:s,repeat:r,times:e,shuffle:t}){let i=n("playlists.round_count",{count:Math.max(e??0,1)});return[n("playlists.step_count",{count:s.length}),Jt(s.reduce((o,{duration:a})=>o+a,0)),r&&!e?n("playlists.repeats"):i,...t?[n("playlists.shuffled")]:[]].join(" · ")}var gi=class extends P{constructor(){super(...arguments);this.row=e=>{let{bridge:t}=this,{id:i,name:o,steps:a}=e,l=t.data.lights.some(f=>t.stateOf(f)?.playlist===i),d=n(l?"playlists.stop_named":"playlists.start_named",{name:o}),p=()=>t.attempt(l?"playlist/stop":"playlist/start",{playlist:o}),h=a.length-No;return c`<li class=${l?"running":""}>
      <div class="row top">
        ${M(l?"stop":"play",d,p)}
        <div class="grow">
          <h3 class="ellipsis" title=${o}>${o}</h3>
          <p class="hint">
            ${l?c`<b>${n("playlists.running")}</b> · `:u}${Ea(e)}
          </p>
        </div>
        ${M("pencil-outline",n("playlists.edit_named",{name:o}),()=>E(this,"edit",e))}
        ${M("delete-outline",n("looks.delete_named",{name:o}),()=>this.delete(e))}
      </div>
      <ol aria-label=${n("playlists.steps")}>
        ${a.slice(0,No).map(this.step)}
        ${h>0?c`<li class="hint">${n("playlists.more",{number:h})}</li>`:u}
      </ol>
    </li>`};this.step=({look:e,duration:t})=>{let i=this.bridge.data.looks.find(o=>o.id===e);return i&&c`<li title=${i.name}>
        <pixelbridge-look-picture .bridge=${this.bridge} .look=${i}></pixelbridge-look-picture>
        <p class="ellipsis">${i.name}</p>
        <p class="hint ellipsis">${Jt(t)}</p>
      </li>`}}render(){let{playlists:e}=this.bridge.data;return c`<section class="card">
      <h2>${n("playlists.heading")}</h2>
      ${e.length?c`<ul>
              ${K(e,({id:t})=>t,this.row)}
            </ul>`:c`<p class="secondary">${n("playlists.empty")}</p>`}
    </section>`}async delete(e){let{bridge:t}=this,i=()=>t.request("playlist/delete",{playlist:Ct(t.data.playlists,e.id)});await ce(this,e.name,i,n("playlists.delete_text"))&&E(this,"deleted",e)}};gi.styles=[v,x`
      ul,
      ol {
        padding: 0;
        list-style: none;
      }
      ul > li + li {
        margin-top: 12px;
        padding-top: 12px;
        border-top: 1px solid var(--divider-color);
      }
      h3 {
        font-size: 16px;
      }
      b {
        color: var(--accent-text);
        font-weight: 500;
      }
      .top {
        gap: 0;
        margin-inline-end: -8px;
      }
      .top > :first-child {
        margin-inline-end: 12px;
        background: var(--tint);
        color: var(--accent-text);
      }
      .running .top > :first-child {
        background: var(--accent-fill);
        color: #fff;
      }
      ol {
        display: grid;
        grid-template-columns: repeat(auto-fill, minmax(88px, 1fr));
        gap: 8px;
        margin-top: 10px;
        font-size: 12px;
        line-height: 1.4;
      }
      ol li {
        min-width: 0;
      }
      pixelbridge-look-picture {
        height: 28px;
        margin-bottom: 2px;
        --padding: 4px;
      }
    `],gi=m([y("pixelbridge-playlist-list")],gi);var bi,lt=class extends O{constructor(){super(...arguments);this.draft=fe;T(this,bi,0)}willUpdate(e){e.has("bridge")&&(this.draft=Co(this.bridge))}render(){let{bridge:e,draft:t}=this;return c`<div class="columns">
      <pixelbridge-playlist-list .bridge=${e} @edit=${({detail:a})=>this.open(Eo(a))} @deleted=${({detail:a})=>{a.id===t.original?.id&&!ke(t)&&this.take(fe)}}>
      </pixelbridge-playlist-list>
      ${e.data.looks.length||ke(t)?U(g(this,bi),c`<pixelbridge-playlist-editor
                .bridge=${e}
                .draft=${t}
                @changed=${({detail:a})=>this.take(a)}
                @cancelled=${()=>this.open(fe)}
              ></pixelbridge-playlist-editor>`):this.withoutLooks()}
    </div>`}withoutLooks(){let e=()=>ie(`/pixelbridge/looks${location.search}`);return c`<section class="card">
      <h2>${n("playlists.new")}</h2>
      <p class="secondary">${n("playlists.no_looks")}</p>
      ${w(n("playlists.open_looks"),e,{kind:"primary"})}
    </section>`}take(e){this.draft=e,Lo(this.bridge,e)}async open(e){if(!(e.original&&e.original.id===this.draft.original?.id&&ke(this.draft))){if(ke(this.draft)&&!await this.askToDiscard())return;be(this,bi)._++,this.take(e),this.requestUpdate()}await this.updateComplete,requestAnimationFrame(()=>this.editor?.focus())}askToDiscard(){let{original:e,name:t}=this.draft,i=n("playlists.discard_named",{name:e?.name??(t.trim()||n("playlists.new"))});return F(this,{heading:i,action:n("playlists.discard"),danger:!0})}};bi=new WeakMap,lt.styles=[v,x`
      .button {
        align-self: start;
      }
    `],m([b()],lt.prototype,"draft",2),m([G("pixelbridge-playlist-editor")],lt.prototype,"editor",2),lt=m([y("pixelbridge-playlists-page")],lt);var dt=s=>`${le(s/1e3)} A`,yi=s=>j(`strips.driver.${s}`)??s;function ns({driver:s,keys:r,pins:e}){if(e.data)return n("strips.pin",{...e.data});let t=typeof r.device=="string"?r.device.split("/").at(-1):void 0;return t?`USB: ${t.replace(/^usb-|-if\d+.*$/g,"")}`:yi(s)}var je=({findings:s})=>s.some(({severity:r})=>r==="error");function as(s,{outputs:r}){let e={driver:"spi",spi_bus:0,pin:18,...s};return r.find(t=>Object.entries(t.keys).every(([i,o])=>e[i]===o))}function vi({chip:s,order:r,driver:e},{chips:t}){let i=t.find(({id:a})=>a===s)?.bits,o=t.filter(a=>a.order.length===r?.length&&a.bits===i);return o.some(({id:a})=>a===s)?[]:o.filter(({drivers:a})=>a.includes(e??"spi"))}function Qs({id:s,volts:r,leds_per_pixel:e}){return e===1&&!["ws2811","ws2801"].includes(s)?[r]:[...new Set([r,12,24])].sort((i,o)=>i-o)}function Ao(s,r,e={}){let t={supply_v:s,leds_per_pixel:s/4,min_supply_v:s*7/8},i=Object.fromEntries(Object.entries(e).filter(([a])=>!(a in t))),o=s===r.volts?i:{...i,...t};return Object.keys(o).length?o:void 0}function ls(s){return[`${Qs(s).map(r=>le(r)).join(" / ")} V`,j(`strips.channels.${s.channels}`),s.clocked?n("strips.clocked"):void 0].filter(Boolean).join(" · ")}function Fo(s,r){let e=Object.keys({...s,...r}).filter(t=>JSON.stringify(s[t])!==JSON.stringify(r[t]));return Object.fromEntries(e.map(t=>[t,r[t]??null]))}var Oa=250,wi=({severity:s,message:r,fix:e})=>$(s,`${r} ${e}`),pt,xi,Ke=class extends P{constructor(){super(...arguments);this.keys={};T(this,pt,"");T(this,xi)}willUpdate(e){super.willUpdate(e);let{online:t,info:i}=this.bridge.data,o=JSON.stringify([this.keys,V(),t,i?.findings]);o===g(this,pt)||!t||(clearTimeout(g(this,xi)),k(this,xi,setTimeout(()=>{this.ask(o)},g(this,pt)?Oa:0)),k(this,pt,o))}async ask(e){let t,i;try{t=await this.bridge.request("strip/check",this.keys)}catch(o){i=L(o).message}e===g(this,pt)&&Object.assign(this,{advice:t,refusal:i})}render(){if(!this.advice)return this.refusal?$("error",this.refusal):c`<p class="secondary">${n("common.loading")}</p>`;let{figures:e,warnings:t,notes:i,findings:o}=this.advice,a=[[n("strips.full_white"),dt(e.full_white_ma)],[n("strips.white_share"),n("common.percent",{value:Math.round(100*e.white_share)})],[n("strips.supply_needed"),`${le(e.supply_v)} V, ${dt(1e3*e.buy_a)}`],[n("strips.fps"),le(e.fps,0)]];return c`<div class="stack">
      <dl>
        ${a.map(([l,d])=>c`<div>
              <dt class="hint">${l}</dt>
              <dd>${d}</dd>
            </div>`)}
      </dl>
      ${o.map(wi)} ${t.map(l=>$("warning",l))}
      ${o.length+t.length?u:$("success",n("strips.all_well"))}
      ${i.length?c`<details>
              <summary>${n("strips.notes")}</summary>
              ${i.map(l=>c`<p class="hint">${l}</p>`)}
            </details>`:u}
    </div>`}};pt=new WeakMap,xi=new WeakMap,Ke.styles=[v,x`
      dl {
        display: grid;
        grid-template-columns: 1fr 1fr;
        gap: 12px;
        margin: 0;
      }
      dd {
        margin: 0;
        font-size: 18px;
      }
      details p {
        margin-top: 8px;
      }
    `],m([R({attribute:!1})],Ke.prototype,"keys",2),m([b()],Ke.prototype,"advice",2),m([b()],Ke.prototype,"refusal",2),Ke=m([y("pixelbridge-strip-advice")],Ke);var qt,Ft=class extends P{constructor(){super(...arguments);T(this,qt,"")}willUpdate(e){super.willUpdate(e);let{online:t,info:i}=this.bridge.data,o=JSON.stringify([V(),t,i?.findings]);if(o===g(this,qt))return;k(this,qt,o),this.translated=void 0;let a=i?.languages&&i.findings.length&&V()!=="en";t&&a&&this.ask(o)}async ask(e){let t=await this.bridge.request("findings/get").catch(()=>{});e===g(this,qt)&&(this.translated=t?.findings)}render(){let e=this.translated??this.bridge.data.info?.findings??[];return e.length?c`${e.map(wi)}`:$("success",n("strips.all_well"))}};qt=new WeakMap,Ft.styles=[v,x`
      :host {
        display: contents;
      }
    `],m([b()],Ft.prototype,"translated",2),Ft=m([y("pixelbridge-bridge-findings")],Ft);var Ma=["spi_bus","allow_unsteady_clock","pin","device","protocol","baud","host","port","controller_outputs","rgbw","universe","universe_size","start_channel","bits","priority","multicast","sync"],Zs=s=>({...Object.fromEntries(Ma.map(r=>[r,void 0])),...s.keys}),er=(s,r,e)=>({chip:s.id,overrides:void 0,order:vi(r,e).includes(s)?r.order:void 0,...r.driver==="serial"&&s.channels>3?{protocol:"awa"}:{}});function ds(s,r,e,t,i){let o=s[e],a=n("strips.usual");return C(n(`strips.key.${e}`),o,l=>r({[e]:l??void 0}),{min:t,max:i,placeholder:a})}var qo=({driver:s})=>["ddp","e131","artnet"].includes(s??""),Bo=s=>qo(s)&&!s.host&&!s.multicast;function tr(s,r){if(s.driver==="serial"){let e=[{value:"adalight",label:"Adalight"},{value:"awa",label:"AWA (HyperSerial)"}];return c`<div class="fields">
      ${B(n("strips.key.protocol"),String(s.protocol??"adalight"),e,t=>r({protocol:t}))}
      ${ds(s,r,"baud",1,12e6)}
    </div>`}return qo(s)?c`
    ${q(n("strips.key.host"),s.host??"",e=>r({host:e||void 0}),{required:!s.multicast,maxlength:253})}
    <div class="fields">
      ${ds(s,r,"port",1,65535)}
      ${s.driver==="ddp"?u:ds(s,r,"universe",0,63999)}
    </div>
  `:u}function Do(s,r,e){let t=as(s,r),i=r.outputs.map(l=>({value:l.id,label:ns(l),disabled:l!==t&&l.used_by!==s.id&&(!!l.used_by||je(l))}));t||i.unshift({value:"",label:n("strips.output_gone"),disabled:!0});let o=r.chips.filter(l=>l.id===s.chip||l.drivers.includes(s.driver??"spi")),a=(l,d)=>p=>l.filter(h=>h.id===p).forEach(h=>e(d(h)));return c`
    ${B(n("strips.step.output"),t?.id??"",i,a(r.outputs,Zs))}
    ${tr(s,e)}
    ${B(n("strips.step.chip"),s.chip??"",o.map(l=>({value:l.id,label:`${l.name} · ${ls(l)}`})),a(o,l=>er(l,s,r)))}
  `}function Io(s,r,e){let t=r.chips.find(({id:p})=>p===s.chip),i=s.max_current_ma===void 0?null:s.max_current_ma/1e3,o=p=>e({max_current_ma:p===null?void 0:Math.round(p*1e3)}),a=(t?Qs(t):[]).map(p=>({value:String(p),label:`${p} V`})),l=p=>e({overrides:t&&Ao(Number(p),t,s.overrides)}),d=r.supplies.map(({id:p,max_current_ma:h})=>({value:p,label:h?`${p} (${dt(h)})`:p}));return c`
    <div class="fields">
      ${C(n("strips.key.limit"),i,o,{min:.01,step:"any"})}
      ${t&&a.length>1?B(n("strips.key.volts"),String(s.overrides?.supply_v??t.volts),a,l):u}
      ${d.length?B(n("strips.key.supply"),s.supply??"",[{value:"",label:n("strips.own_supply")},...d],p=>e({supply:p||void 0})):u}
    </div>
    <p class="hint">${n("strips.limit_hint")}</p>
  `}function Uo(s,r,e){let t=typeof s.relay=="object"?s.relay:{pin:s.relay},i=r.relay_pins.map(a=>({value:String(a.gpio),label:n("strips.pin",{gpio:a.gpio,header:a.header}),disabled:!!a.used_by&&a.used_by!==s.id})),o=a=>e({relay:a?{...t,pin:Number(a)}:void 0});return c`
    ${A(n("strips.key.reverse"),!!s.reverse,a=>e({reverse:a||void 0}))}
    <div class="fields">
      ${ds(s,e,"max_fps",1,1e3)}
      ${i.length?B(n("strips.key.relay"),String(t.pin??""),[{value:"",label:n("strips.no_relay")},...i],o):u}
    </div>
  `}var ps=x`
  .tiles {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(100%, 210px), 1fr));
    gap: 8px;
  }
  .tiles.small {
    grid-template-columns: repeat(auto-fill, minmax(140px, 1fr));
  }
  .tile {
    min-width: 0;
    min-height: 56px;
    padding: 8px 12px;
    border: 1px solid var(--divider-color);
    border-radius: var(--radius);
    text-align: start;
    overflow-wrap: anywhere;
  }
  .tile:not(:disabled):hover,
  .tile[aria-pressed="true"] {
    border-color: var(--primary-color);
    background: var(--fill);
  }
  .tile .hint {
    display: block;
  }
`;var Ca=6e4,La=2e4,Pa={red:"#f22",green:"#1c3",blue:"#25f",white:"#fff",warm_white:"#ffd9a0",cold_white:"#d6e8ff",mixed:"conic-gradient(#f22 0 33%, #1c3 0 67%, #25f 0)",nothing:"#23252c"},ct,mt,Bt,Dt,Se=class extends P{constructor(){super(...arguments);this.keys={};this.find="order";this.isWaiting=!1;T(this,ct,[]);T(this,mt);T(this,Bt,0);T(this,Dt)}firstUpdated(){k(this,mt,this.keys.pixels),this.show([])}disconnectedCallback(){super.disconnectedCallback(),clearTimeout(g(this,Dt)),be(this,Bt)._++,this.shown?.result||this.bridge.request("strip/probe",{stop:!0}).catch(()=>{})}async show(e){let t=++be(this,Bt)._,i={...this.keys,pixels:g(this,mt),find:this.find,answers:e};clearTimeout(g(this,Dt)),this.isWaiting=!0;let o=await this.bridge.request("strip/probe",i).catch(a=>({problem:L(a)}));t===g(this,Bt)&&(k(this,ct,e),this.shown=o,this.isWaiting=!1,o.result?E(this,"found",o.result):o.question&&k(this,Dt,setTimeout(()=>{this.show(e)},Ca)))}updated(e){e.has("shown")&&!this.shadowRoot?.activeElement&&this.renderRoot.querySelector("h3")?.focus({preventScroll:!0})}render(){let{question:e,problem:t}=this.shown??{},i=g(this,ct),o=()=>i.length?this.show(i.slice(0,-1)):E(this,"back");return c`<div class="stack" aria-busy=${this.isWaiting}>
      ${e?this.question(e):u}
      ${t?$("error",t.message):u}
      ${this.shown?u:c`<p class="secondary">${n("strips.lighting")}</p>`}
      <div class="row wrap">
        ${w(n("strips.back"),o,{kind:"plain"})}
        ${t?w(n("strips.try_again"),()=>this.show([])):u}
        <span class="grow"></span><slot></slot>
      </div>
    </div>`}question({id:e,text:t,choices:i,pixel:o}){let a=e==="length",l=h=>this.isWaiting||this.show([...g(this,ct),h]),d=h=>{k(this,mt,h??void 0),this.show([])},p=a?n("strips.ask_length",{pixel:o??0}):e==="color"?n("strips.ask_color",{number:g(this,ct).length+1}):t;return c`
      <h3 id="question" tabindex="-1" aria-live="polite">${p}</h3>
      <div class="tiles ${a?"":"small"}" role="group" aria-labelledby="question">
        ${i.map(h=>c`<button type="button" class="tile row" @click=${()=>l(h)}>
              ${a?c`<span class="sketch ${h}"></span>`:c`<span
                      class="swatch"
                      style=${re({background:Pa[h]})}
                    ></span>`}
              ${j(`strips.answer.${h}`)??h}
            </button>`)}
      </div>
      ${a?C(n("strips.guess"),g(this,mt),d,{min:1,max:La}):u}
    `}};ct=new WeakMap,mt=new WeakMap,Bt=new WeakMap,Dt=new WeakMap,Se.styles=[v,ps,x`
      h3 {
        font-size: 16px;
        outline: 0;
      }
      [aria-busy="true"] .tile {
        cursor: progress;
      }
      .swatch {
        flex: none;
        width: 24px;
        height: 24px;
        border-radius: 50%;
        box-shadow: 0 0 0 1px #8888;
      }
      .sketch {
        --lit: -20px;
        flex: none;
        width: 62px;
        height: 22px;
        border-radius: 6px;
        background:
          radial-gradient(circle, #fff 3.5px, transparent 4.5px) var(--lit) 0 / 11px 100% no-repeat,
          radial-gradient(circle, #4a4e5a 3px, transparent 4px) 4px 0 / 11px 100% content-box,
          var(--stage);
        padding: 0 4px;
        background-origin: border-box;
      }
      .sketch.last {
        --lit: 48px;
      }
      .sketch.more {
        --lit: 15px;
      }
    `],m([R({attribute:!1})],Se.prototype,"keys",2),m([R()],Se.prototype,"find",2),m([b()],Se.prototype,"shown",2),m([b()],Se.prototype,"isWaiting",2),Se=m([y("pixelbridge-strip-probe")],Se);var Na={state:"ON",color_temp:2700,brightness:128},Z=class extends P{constructor(){super(...arguments);this.keys={};this.advice=[];this.isLengthKnown=!1;this.isSaving=!1;this.change=e=>{this.refusal=void 0,E(this,"changed",{...this.keys,...e})};this.save=async e=>{if(e.preventDefault(),!this.isSaving){this.isSaving=!0;try{let{bridge:t,stored:i}=this,o=i?"strip/update":"strip/create",a=await t.request(o,this.payload);a.id&&!i&&await t.attempt("lights/set",{lights:{[a.id]:Na}}),E(this,"saved",a.id??i?.id)}catch(t){this.refusal=L(t).message}finally{this.isSaving=!1}}}}get payload(){let{keys:e,stored:t}=this;return t?{...Fo(t,e),id:t.id}:e}render(){if(this.finding)return this.probe(this.finding);let{keys:e,options:t,change:i,stored:o}=this,a=t.chips.find(({id:p})=>p===e.chip)?.order??"",{name:l,...d}=this.payload;return c`<form class="columns" @submit=${this.save}>
      <div class="stack">
        ${q(n("common.name"),e.name??l??"",p=>i({name:p}),{required:!0})}
        ${Io(e,t,i)}
        <details ?open=${!this.isLengthKnown}>
          <summary>${n("strips.hardware")}</summary>
          <div class="stack">
            ${Do(e,t,i)}
            <div class="row">
              ${q(n("strips.step.order"),e.order??"",p=>i({order:p||void 0}),{maxlength:6,placeholder:a})}
              ${w(n("strips.find_order"),()=>this.finding="order")}
            </div>
            <div class="row">
              ${C(n("strips.key.pixels"),e.pixels,p=>i({pixels:p??void 0}),{min:1,required:!0})}
              ${w(n("strips.find_length"),()=>this.finding="length")}
            </div>
            ${Uo(e,t,i)}
          </div>
        </details>
      </div>
      <div class="stack">
        ${this.advice.map(p=>$("warning",p))}
        <pixelbridge-strip-advice
          .bridge=${this.bridge}
          .keys=${d}
          ?hidden=${!!this.refusal||Bo(e)}
        ></pixelbridge-strip-advice>
      </div>
      <div class="stack whole">
        ${this.warnings().map(p=>$("warning",p))}
        ${this.refusal?$("error",this.refusal):u}
        <div class="row wrap">
          ${w(o?n("common.cancel"):n("strips.back"),()=>E(this,"back"),{kind:"plain"})}
          <span class="grow"></span>
          <button class="button primary" aria-disabled=${this.isSaving}>
            ${o?n("common.save"):n("strips.add_and_light")}
          </button>
        </div>
      </div>
    </form>`}warnings(){if(this.isSaving)return[];let e=this.stored?.id,{name:t,pixels:i}=this.payload,o=this.bridge.data.lights.filter(d=>d.id!==e),a=o.find(d=>d.name.toLowerCase()===t?.trim().toLowerCase()),l=o.filter(({ranges:d})=>d.some(({strip:p,start:h,length:f})=>p===e&&h+f>(i??1/0)));return[...a?[n("strips.name_taken",{name:a.name})]:[],...l.length?[n("strips.too_short",{names:l.map(d=>d.name).join(", ")})]:[]]}probe(e){let t=({detail:i})=>{this.finding=void 0,this.advice=i.advice,this.change(i.keys)};return c`<pixelbridge-strip-probe
      .bridge=${this.bridge}
      .find=${e}
      .keys=${{...this.payload,pixels:this.keys.pixels}}
      @found=${t}
      @back=${()=>this.finding=void 0}
    ></pixelbridge-strip-probe>`}};Z.styles=[v,x`
      .whole {
        grid-column: 1 / -1;
      }
      .row > .field {
        flex: 1;
      }
      details > .stack {
        margin-top: 8px;
      }
      [aria-disabled="true"] {
        cursor: progress;
      }
    `],m([R({attribute:!1})],Z.prototype,"options",2),m([R({attribute:!1})],Z.prototype,"keys",2),m([R({attribute:!1})],Z.prototype,"stored",2),m([R({attribute:!1})],Z.prototype,"advice",2),m([R({attribute:!1})],Z.prototype,"isLengthKnown",2),m([b()],Z.prototype,"finding",2),m([b()],Z.prototype,"refusal",2),m([b()],Z.prototype,"isSaving",2),Z=m([y("pixelbridge-strip-form")],Z);var cs=["output","chip","order","length","power"],Aa=["ws2812b","ws2812e","sk6812-rgbw","ws2811","ws2815","ws2814"],Fa=1e3,It=new WeakMap,Re,$i,Te=class extends P{constructor(){super(...arguments);this.step="output";this.keys={};this.showsAllChips=!1;T(this,Re,{});T(this,$i,[])}willUpdate(e){super.willUpdate(e);let t=this.hasUpdated?void 0:It.get(this.bridge);t&&({step:this.step,keys:this.keys,advice:be(this,Re)._}=t),e.has("step")&&k(this,$i,Object.values(g(this,Re)).flat()),!(!e.has("step")&&!e.has("keys"))&&(this.step==="output"?It.delete(this.bridge):It.set(this.bridge,{step:this.step,keys:this.keys,advice:g(this,Re)}))}go(e,t={}){this.keys={...this.keys,...t};let i=cs[cs.indexOf(this.step)+e];if(!i)return E(this,"back");let o=this.keys.driver==="virtual"&&(i==="order"||i==="length");if(this.step=i,o)this.go(e);else if(i==="power"){let a=this.bridge.strips.length?"":this.bridge.data.info?.name;this.keys={name:a,pixels:60,max_current_ma:Fa,...this.keys}}}updated(e){e.get("step")&&this.renderRoot.querySelector("h2")?.focus()}render(){let e=cs.indexOf(this.step);return c`<section class="card">
      <ol aria-label=${n("strips.add")}>
        ${cs.map((t,i)=>c`<li
              class=${i<=e?"reached":""}
              aria-current=${i===e?"step":u}
            >
              <span class="hint">${n(`strips.step.${t}`)}</span>
            </li>`)}
      </ol>
      <div class="row">
        <h2 class="grow" tabindex="-1">${n(`strips.heading.${this.step}`)}</h2>
        ${this.bridge.strips.length?M("close",n("common.cancel"),()=>E(this,"back")):u}
      </div>
      ${U(this.step,this[this.step]())}
    </section>`}output(){let[e,...t]=this.options.outputs,i=[e,...t.filter(p=>!je(p)),...t.filter(je)],o=this.keys.driver?as(this.keys,this.options):void 0,a=p=>{let h=p.needs.length>0||p.driver==="serial"||je(p),f=p===o?{}:{...Zs(p),order:void 0};h?this.keys={...this.keys,...f}:this.go(1,f)},l=p=>p.used_by?n("strips.used_by",{name:this.bridge.light(p.used_by)?.name??p.used_by}):je(p)?n("strips.not_ready"):p.pins.data?yi(p.driver):n(`strips.driver_hint.${p.driver}`);return c`<form class="stack" @submit=${p=>{p.preventDefault(),this.go(1)}}>
      <div class="tiles">
        ${i.map(p=>c`<button
              type="button"
              class="tile"
              aria-pressed=${p===o}
              ?disabled=${!!p.used_by}
              @click=${()=>a(p)}
            >
              ${ns(p)}<span class="hint">${l(p)}</span>
            </button>`)}
      </div>
      ${o?.findings.map(wi)}
      ${tr(this.keys,p=>this.keys={...this.keys,...p})}
      <div class="row">
        <span class="grow"></span>
        ${o&&!je(o)?c`<button class="button primary">${n("strips.next")}</button>`:u}
      </div>
    </form>`}chip(){let e=this.options.chips.filter(({drivers:p})=>p.includes(this.keys.driver??"")),t=vi(this.keys,this.options),i=Aa.flatMap(p=>e.filter(h=>h.id===p)),o=t.length?[...new Set([...i.filter(p=>t.includes(p)),...t])]:i,a=p=>{k(this,Re,{}),this.go(t.includes(p)?2:1,er(p,this.keys,this.options))},l=this.showsAllChips?e.filter(p=>!o.includes(p)):[],d=p=>c`<button
        type="button"
        class="tile"
        aria-pressed=${p.id===this.keys.chip}
        @click=${()=>a(p)}
      >
        ${p.name}<span class="hint">${ls(p)}</span>
      </button>`;return c`${t.length?$("warning",n("strips.other_chip",{kind:n(`strips.channels.${t[0].channels}`)})):c`<p class="secondary">${n("strips.chip_hint")}</p>`}
      <div class="tiles">${[...o,...l].map(d)}</div>
      <div class="row wrap">
        ${w(n("strips.back"),()=>this.go(-1),{kind:"plain"})}<span class="grow"></span>
        ${this.showsAllChips?u:w(n("strips.all_chips"),()=>this.showsAllChips=!0)}
      </div>`}order(){return this.probe("order")}length(){return this.probe("length")}probe(e){let t=({detail:i})=>{g(this,Re)[e]=i.advice;let o=vi({...this.keys,...i.keys},this.options).length>0;o&&(this.showsAllChips=!1),this.go(e==="order"&&o?-1:1,i.keys)};return c`<p class="secondary">${n("strips.look_at_it")}</p>
      <pixelbridge-strip-probe
        .bridge=${this.bridge}
        .keys=${{...this.keys,name:void 0}}
        .find=${e}
        @found=${t}
        @back=${()=>this.go(-1)}
      >
        ${w(n("strips.skip"),()=>this.go(1),{kind:"plain"})}
      </pixelbridge-strip-probe>`}power(){return c`<pixelbridge-strip-form
      .bridge=${this.bridge}
      .options=${this.options}
      .keys=${this.keys}
      .advice=${g(this,$i)}
      .isLengthKnown=${"length"in g(this,Re)}
      @changed=${({detail:e})=>this.keys=e}
      @saved=${({detail:e})=>E(this,"saved",e)}
      @back=${()=>this.go(-1)}
    ></pixelbridge-strip-form>`}};Re=new WeakMap,$i=new WeakMap,Te.styles=[v,ps,x`
      h2 {
        outline: 0;
      }
      ol {
        display: flex;
        gap: 6px;
        padding: 0;
        list-style: none;
      }
      li {
        flex: 1;
        min-width: 0;
        padding-top: 4px;
        border-top: 4px solid var(--divider-color);
      }
      li.reached {
        border-color: var(--primary-color);
      }
      li[aria-current] .hint {
        color: var(--primary-text-color);
        font-weight: 500;
      }
      @media (max-width: 600px) {
        li span {
          position: absolute;
          clip-path: inset(50%);
          width: 1px;
          height: 1px;
          overflow: hidden;
        }
      }
    `],m([R({attribute:!1})],Te.prototype,"options",2),m([b()],Te.prototype,"step",2),m([b()],Te.prototype,"keys",2),m([b()],Te.prototype,"showsAllChips",2),Te=m([y("pixelbridge-strip-wizard")],Te);var qa="allow_setup: true",ki,Ee=class extends P{constructor(){super(...arguments);T(this,ki,!1);this.end=({detail:e})=>{this.added=e&&!this.task?.stored?e:void 0,this.task=void 0,It.delete(this.bridge),e&&Ce(this,"light-picked",e),this.updateComplete.then(()=>this.renderRoot.querySelector("h2")?.focus())}}willUpdate(e){super.willUpdate(e);let{online:t,info:i}=this.bridge.data;if(g(this,ki)||!t||!i?.allow_setup)return;k(this,ki,!0),(!this.bridge.strips.length&&!i.strips_set_aside?.length||It.has(this.bridge))&&this.begin()}async begin(e){this.refusal=this.added=void 0;try{let t=await this.bridge.request("setup/options");this.task={stored:e,keys:e??{},options:t},this.bridge.light(e?.id)&&Ce(this,"light-picked",e?.id)}catch(t){this.refusal=L(t).message}}render(){let{task:e,bridge:t}=this;return e?e.stored?c`<section class="card">
      <h2 class="ellipsis">
        ${n("strips.change_named",{name:e.stored.name??e.stored.id??""})}
      </h2>
      <pixelbridge-strip-form
        .bridge=${t}
        .options=${e.options}
        .stored=${e.stored}
        .keys=${e.keys}
        @changed=${({detail:i})=>this.task={...e,keys:i}}
        @saved=${this.end}
        @back=${this.end}
      ></pixelbridge-strip-form>
    </section>`:c`<pixelbridge-strip-wizard
        .bridge=${t}
        .options=${e.options}
        @saved=${this.end}
        @back=${this.end}
      ></pixelbridge-strip-wizard>`:this.overview()}overview(){let{info:e}=this.bridge.data,t=this.bridge.light(this.added),i=()=>ie(`/pixelbridge/effects${location.search}`);return c`<div class="stack">
      ${t?c`<div class="notice success row wrap" role="status">
              <span class="grow">${n("strips.added",{name:t.name})}</span>
              ${w(n("strips.pick_effect"),i,{kind:"primary"})}
            </div>`:u}
      ${this.refusal?$("error",this.refusal):u}
      <section class="card">
        <div class="row">
          <h2 class="grow" tabindex="-1">${n("panel.page.strips")}</h2>
          ${e?.allow_setup?w(n("strips.add"),()=>this.begin(),{icon:"plus"}):u}
        </div>
        <ul class="list">
          ${this.bridge.strips.map(o=>this.row(o))}
          ${e?.strips_set_aside?.map(({id:o,keys:a})=>c`<li>
                ${W("alert-outline")}
                <div class="grow">
                  <p class="ellipsis">${a.name??o}</p>
                  <p class="hint">${n("strips.set_aside")}</p>
                </div>
                ${this.buttons(String(a.name??o),a)}
              </li>`)}
        </ul>
        ${e?.allow_setup===void 0?$("info",n("common.bridge_too_old")):u}
        ${e?.allow_setup===!1?$("info",n("strips.not_allowed",{setting:qa})):u}
      </section>
      <section class="card">
        <h2>${n("common.bridge")}</h2>
        <p class="secondary">
          ${[e?.board,`Pixelbridge ${e?.version}`].filter(Boolean).join(" · ")}
        </p>
        <pixelbridge-bridge-findings .bridge=${this.bridge}></pixelbridge-bridge-findings>
      </section>
    </div>`}row(e){let t=this.checked===e.id,i=[n("strips.pixels",{count:e.pixels}),e.chip?.toUpperCase(),yi(e.driver??""),e.max_current_ma?n("strips.at_most",{current:dt(e.max_current_ma)}):void 0,e.keys?void 0:n("strips.from_file")],o=()=>this.checked=t?void 0:e.id,a=this.bridge.data.info?.allow_setup!==void 0;return c`<li class="wrap">
      ${W("led-strip-variant")}
      <div class="grow">
        <p class="ellipsis">${e.name}</p>
        <p class="hint">${i.filter(Boolean).join(" · ")}</p>
      </div>
      <div class="row buttons">
        ${a?M("stethoscope",n("strips.check_named",{name:e.name}),o,{pressed:t}):u}
        ${e.keys?this.buttons(e.name,e.keys):u}
      </div>
      ${t?c`<pixelbridge-strip-advice
              .bridge=${this.bridge}
              .keys=${{id:e.id}}
            ></pixelbridge-strip-advice>`:u}
    </li>`}buttons(e,t){if(!this.bridge.data.info?.allow_setup)return u;let i=()=>this.bridge.request("strip/delete",{id:t.id});return c`
      ${M("pencil-outline",n("strips.change_named",{name:e}),()=>this.begin(t))}
      ${M("delete-outline",n("strips.delete_named",{name:e}),()=>ce(this,e,i,n("strips.delete_text")))}
    `}};ki=new WeakMap,Ee.styles=[v,x`
      h2 {
        outline: 0;
      }
      li {
        padding: 8px 0;
      }
      li > ha-icon {
        color: var(--secondary-text-color);
      }
      .buttons {
        gap: 0;
      }
      pixelbridge-strip-advice {
        flex-basis: 100%;
      }
    `],m([b()],Ee.prototype,"task",2),m([b()],Ee.prototype,"refusal",2),m([b()],Ee.prototype,"added",2),m([b()],Ee.prototype,"checked",2),Ee=m([y("pixelbridge-strips-page")],Ee);var ht=s=>Object.fromEntries(s.split(" ").map(r=>[r,null])),Ba={vid:null,hw:{led:{...ht("maxpwr ledma rgbwm cct cb rev"),ins:[ht("len type order rev skip maxpwr ledma rgbwm")],matrix:{panels:[ht("x y w h b r v s")]}},relay:ht("pin"),com:[ht("len")]},light:{"scale-bri":null,gc:ht("bri col")},if:{live:ht("rlm no-gc")}},Ut=s=>typeof s=="object"&&s!==null&&!Array.isArray(s),jo=({hw:s})=>Ut(s)&&Ut(s.led);function ms(s,r=Ba){if(r===null)return typeof s=="string"?/^\s*-?\d+(\.\d+)?\s*$/.test(s)?Number(s):null:typeof s=="number"||typeof s=="boolean"?s:null;if(Array.isArray(r))return[s??[]].flat().map(i=>ms(i,r[0]));let e=Ut(s)?s:{},t=Object.keys(r).filter(i=>i in e);return Object.fromEntries(t.map(i=>[i,ms(e[i],r[i])]))}var Da=4e6,Ia=79e5,Ko=160,Go=String.raw`("[^"\\\n]*(?:\\.[^"\\\n]*)*"?)`,Ua=String.raw`(?://|#|\x60{3}).*|/\*[^]*?(?:\*/|$)`,ja=new RegExp(String.raw`${Go}|${Ua}|[^\n!-~]+`,"g"),Ka=new RegExp(String.raw`${Go}|,(?=\s*[\]}])`,"g"),Ga=/(^|[^a-z])wsec(?![a-z])/i,za=/["'“](nw|b?ssid|pskl?|pwd|mdns|mqtt|broker|user|ota)["'”]\s*:/i,Ha=/"\d{1,3}"\s*:\s*\{/,Va=/"(seg|playlist|win|on|bri|ps|ql)"\s*:|"0"\s*:\s*\{\s*\}/,Ge=(s,r)=>new z(s,n(`wled.refused.${s}`,{name:r}));async function Wa(s){let r=await s.text();return!r.startsWith("��")&&/[\u0080-\ufffc]/.test(r)?r:kt(s)}function Ja(s){let r=(t,i)=>i??t.replace(/[^\n]/g,"");return s.replaceAll("\0","").replaceAll("	"," ").replace(/\r\n?/g,`
`).replace(ja,r).replace(Ka,r)}function Xa(s){let r=s.trimStart().startsWith("[")?"]":"}";try{return JSON.parse(s.slice(0,s.lastIndexOf(r)+1))}catch{return}}function Ya(s){if(Array.isArray(s)){let l=d=>["-1","0","1"].includes(String(d));return s.length&&s.every(l)?["gaps",s]:void 0}if(!Ut(s))return;let r=Object.fromEntries(Object.entries(s).map(([l,d])=>[l.toLowerCase(),d])),{palette:e,map:t,width:i,height:o}=r;if(jo(r))return["config",ms(r)];if(Array.isArray(e))return["palette",{palette:e}];if(Array.isArray(t))return["ledmap",{map:t,width:i,height:o}];let a=Ut(s.state)?s.state:s;return a.seg??a.playlist??a.win?["presets",a]:void 0}async function Qa(s){let{name:r}=s;if(Ga.test(r))throw Ge("secrets",r);if(s.size>Da)throw Ge("too_large",r);let e=Ja(await Wa(s));if(!e.trim())throw Ge("empty",r);let t=Xa(e),i=Ya(t),o=i?JSON.stringify(i[1]):e;if(za.test(o))throw Ge(t===void 0?"private":/"(psk|pwd)"\s*:/.test(o)?"secrets":"foreign",r);if(i)return{name:r,kind:i[0],text:o};if(Ha.test(o)&&Va.test(o))return{name:r,kind:"presets",text:o};throw Ge(t===void 0&&/^\s*\{/.test(o)?"broken":"foreign",r)}async function zo(s,r){let e=({name:a,text:l})=>new Blob([JSON.stringify({name:a,text:l})]).size,t=new Map(r.map(a=>[a.name,e(a)])),i=new Map,o=new Set;if(new Set([...r,...s].map(({name:a})=>a)).size>Ko)return{added:[],refusals:[n("wled.too_many",{most:Ko})]};for(let a of s)try{let l=await Qa(a);if([...t].reduce((p,[h,f])=>h===l.name?p:p+f,0)+e(l)>Ia)throw Ge("too_much",l.name);t.set(l.name,e(l)),i.set(l.name,l)}catch(l){o.add((l instanceof z?l:Ge("unreadable",a.name)).message)}return{added:[...i.values()],refusals:[...o]}}var ir=["same","similar","clashes","left_out","already_there"],hs=({counts:s})=>s.same+s.similar,Ho=({counts:s})=>ir.filter(r=>s[r]).map(r=>`${n(`wled.verdict.${r}`)} (${le(s[r])})`).join(" · ");function ut({code:s,message:r,values:e}){let t=`wled.reason.${s}`;return j(t)?n(t,e):r}var Za=200,el={presets:/^(look|playlist)\//,palette:/^palette\//,ledmap:/^map\//,gaps:/^map\//},Vo=new WeakMap,us=class s{constructor(r){this.bridge=r;this.choices={files:[],scale:!1,replace:!1,prefix:"",skip:[]};this.refusedFiles=[];this.isStale=!1;this.isImporting=!1;this.changes=new mr;this.#e=[];this.#i=new Map}#e;#t;#i;static of(r){let e=Vo.get(r)??new s(r);return Vo.set(r,e),e}choose(r){this.choices={...this.choices,...r},this.outcome=void 0,this.changes.tell()}async add(r){let{added:e,refusals:t}=await zo(r,this.choices.files);for(let{name:i}of e)this.remove(i);this.refusedFiles=t,this.choose({files:[...this.choices.files,...e]})}remove(r){let{files:e,skip:t}=this.choices,i=e.find(o=>o.name===r);i&&(this.refusedFiles=[],this.choose({files:e.filter(o=>o!==i),skip:t.filter(o=>!el[i.kind]?.test(o))}))}follow(r){let{online:e,lights:t,looks:i,playlists:o,palettes:a}=this.bridge.data,l=[this.choices,r?.id,V(),e,t,i,o,a];if(l.every((p,h)=>p===this.#e[h]))return;this.#e=l,clearTimeout(this.#t);let d=this.payloadFor(r);this.isStale=d.files.length>0,this.isStale?e&&(this.#t=setTimeout(()=>{this.ask(d)},this.report?Za:0)):this.report=this.refusal=void 0}async importTo(r){this.isImporting=!0,this.outcome=void 0,this.changes.tell();try{let e=await this.bridge.request("wled/import",this.payloadFor(r));this.outcome={count:hs(e),light:r.name}}catch(e){this.outcome={error:L(e).message}}this.isImporting=!1,this.#e=[],this.changes.tell()}payloadFor(r){let{files:e,prefix:t,...i}=this.choices;return{...i,light:r?.id,prefix:t.trim()||void 0,files:e.filter(({kind:o})=>r??o==="config").map(({name:o,text:a})=>({name:o,text:a}))}}async ask(r){let e=this.#e,t=await this.bridge.request("wled/import",{...r,dry_run:!0}).catch(i=>L(i).message);e===this.#e&&(this.refusal=typeof t=="string"?t:void 0,this.report=typeof t=="string"?void 0:this.withSkippedInPlace(t),this.isStale=!1,this.changes.tell())}withSkippedInPlace(r){let e=r.entries.map(t=>(t.reasons.some(({code:o})=>o==="skipped")?this.#i.get(t.key):void 0)??t);return this.#i=new Map(e.map(t=>[t.key,t])),{...r,entries:e}}};var sr=6,tl={same:"check-circle-outline",similar:"approximately-equal",clashes:"alert-outline",left_out:"minus-circle-outline",already_there:"check-all"};function Wo({kind:s,file:r,effects:e}){let t=e.map(({wled_effect:o,effect:a})=>o===a?a:`${o} → ${a}`),i=["palette","map"].includes(s)?[r]:new Set(t);return[j(`wled.entry.${s}`)??s,...i].join(" · ")}var Oe=class extends X{constructor(){super(...arguments);this.entries=[];this.skip=[];this.query="";this.unfolded={}}render(){let{entries:e,query:t}=this,i=e.filter(o=>Le(t,o.name,Wo(o)));return c`<div class="stack">
      ${e.length>2*sr||t?c`<div class="row">
              ${yt(n("wled.search"),t,o=>this.query=o)}
            </div>`:u}
      ${ir.map(o=>{let a=i.filter(l=>l.verdict===o);return a.length?this.group(o,a):u})}
      ${i.length?u:c`<p class="empty">${n("wled.none_found")}</p>`}
    </div>`}group(e,t){let i=this.unfolded[e],o=i?t:t.slice(0,sr),a=()=>this.unfolded={...this.unfolded,[e]:!i},l=i?n("wled.show_fewer"):n("wled.show_all",{all:t.length}),d=n(`wled.verdict.${e}`),p=t.filter(h=>this.isChoosable(h));return c`<section class=${e} aria-label=${d}>
      <header class="row">
        ${W(tl[e])}
        <h3 class="grow">${d} (${le(t.length)})</h3>
        ${p.length>1?this.box(p,n("wled.all_of",{title:d})):u}
      </header>
      <ul class="list">
        ${K(o,({key:h})=>h,h=>this.row(h))}
      </ul>
      ${t.length>sr?w(l,a,{kind:"plain"}):u}
    </section>`}isChoosable({key:e,verdict:t}){return this.skip.includes(e)||t==="same"||t==="similar"}row(e){let t=e.verdict==="already_there"?[]:e.reasons;return c`<li class=${this.skip.includes(e.key)?"skipped":""}>
      <label class="row grow">
        <span class="grow">
          <span class="name">${e.name}</span>
          <span class="hint">${Wo(e)}</span>
          ${t.map(i=>c`<span class="hint">${ut(i)}</span>`)}
        </span>
        ${this.isChoosable(e)?this.box([e],e.name):u}
      </label>
    </li>`}box(e,t){let i=e.map(({key:l})=>l),o=i.filter(l=>!this.skip.includes(l)).length,a=()=>{let l=this.skip.filter(d=>!i.includes(d));E(this,"skipped",o===i.length?[...l,...i]:l)};return c`<input
      type="checkbox"
      aria-label=${t}
      .checked=${o===i.length}
      .indeterminate=${o>0&&o<i.length}
      @change=${a}
    />`}};Oe.styles=[v,vt,x`
      header {
        min-height: 44px;
        padding: 0 12px;
        border-radius: 8px;
        --mdc-icon-size: 20px;
        background: color-mix(in srgb, var(--color, var(--secondary-text-color)) 14%, transparent);
      }
      .same {
        --color: var(--success-color);
      }
      .similar {
        --color: var(--info-color);
      }
      .clashes {
        --color: var(--warning-color);
      }
      label {
        padding: 8px 12px;
      }
      label:has(input) {
        cursor: pointer;
      }
      label span {
        display: block;
        overflow-wrap: anywhere;
      }
      .skipped .name {
        color: var(--secondary-text-color);
        text-decoration: line-through;
      }
      input[type="checkbox"] {
        flex: none;
        width: 20px;
        height: 20px;
        accent-color: var(--primary-color);
        cursor: pointer;
        /* The button that imports stays at the foot of the page, and would cover it. */
        scroll-margin-bottom: 120px;
      }
      section .button {
        padding: 0 12px;
        scroll-margin-bottom: 120px;
      }
    `],m([R({attribute:!1})],Oe.prototype,"entries",2),m([R({attribute:!1})],Oe.prototype,"skip",2),m([b()],Oe.prototype,"query",2),m([b()],Oe.prototype,"unfolded",2),Oe=m([y("pixelbridge-wled-entries")],Oe);function Jo(s,r){let{files:e}=s.choices,t=e.length?n("wled.add_files"):n("wled.choose"),i=e.length?void 0:"primary";return c`<section class="card">
    <h2>${n("wled.heading")}</h2>
    <p class="secondary" ?hidden=${e.length>0}>${n("wled.intro")}</p>
    <details ?open=${!e.length}>
      <summary>${n("wled.where")}</summary>
      <ol>
        <li>${n("wled.where_backup")}</li>
        <li>${n("wled.where_others")}</li>
      </ol>
      <p class="hint">${n("wled.privacy")}</p>
    </details>
    <div class="drop row wrap ${r?"over":""}">
      ${de(t,o=>s.add(o),{multiple:!0,kind:i})}
      <span class="secondary">${n("wled.or_drop")}</span>
    </div>
    ${s.refusedFiles.map(o=>$("error",o))}
    <ul class="files" aria-label=${n("wled.files")} ?hidden=${!e.length}>
      ${K(e,({name:o})=>o,o=>il(s,o))}
    </ul>
  </section>`}function il(s,{name:r,kind:e}){let t=i=>{(i?.target).closest("section")?.querySelector("button")?.focus(),s.remove(r)};return c`<li class="row">
    <div class="grow">
      <p class="ellipsis" title=${r}>${r}</p>
      <p class="hint">${n(`wled.file.${e}`)}</p>
    </div>
    ${M("close",n("wled.remove_named",{name:r}),t)}
  </li>`}var Xo=x`
  ol {
    display: grid;
    gap: 4px;
    margin-bottom: 8px;
    padding-inline-start: 20px;
  }
  .drop {
    justify-content: center;
    padding: 16px;
    border: 2px dashed var(--divider-color);
    border-radius: var(--radius);
  }
  .drop.over {
    border-color: var(--primary-color);
    background: var(--fill);
  }
  .files {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(100%, 240px), 1fr));
    gap: 8px;
    padding: 0;
    list-style: none;
  }
  .files li {
    padding: 4px 4px 4px 12px;
    border-radius: 8px;
    background: var(--fill);
  }
`;var rr="WLED";async function sl(s,r,e,t){let i=new Map,o=async(a,l)=>{let d={...l,id:void 0,name:l.name.replace(rr,()=>e)};return(await s.request(a,d)).id};try{for(let d of r.strips)i.set(d.id,await o("strip/create",{...d,...t}));if(!r.segment)return[...i.values()][0];let a=r.segment.ranges.map(d=>({...d,strip:i.get(d.strip)})),l={...r.segment,ranges:a};return await o("segment/create",l)}catch(a){let l=[];for(let f of i.values())await s.request("strip/delete",{id:f}).catch(()=>l.push(s.light(f)?.name??f));let{code:d,message:p}=L(a),h=l.length?n("wled.left_over",{names:l.join(", ")}):n("wled.none_made");throw new z(d,`${p} ${h}`)}}var ne=class extends P{constructor(){super(...arguments);this.way="pi";this.name=rr;this.host="";this.isBusy=!1;this.submit=async e=>{if(e.preventDefault(),!(this.isBusy||!this.bridge.data.info?.allow_setup)){this.isBusy=!0,this.error=void 0;try{let t=this.name.trim()||rr,i=this.way==="ddp"?this.address:{};E(this,"made",await sl(this.bridge,this.proposal,t,i))}catch(t){this.error=L(t).message}finally{this.isBusy=!1}}}}get address(){let e=this.host.trim(),t=/^https?:\/\//i.test(e),i=e.replace(/^https?:\/\/([^/]*@)?|\/.*$/gi,""),[,o,a]=/^([^:]+):(\d+)$/.exec(i)??[void 0,i,void 0];return{host:o,port:a&&!t?Number(a):void 0}}get yaml(){let{host:e,port:t}=this.address,i=this.proposal.yaml??"",o=(a,l)=>`${l}host: ${JSON.stringify(e)}${t?`
${l}port: ${t}`:""}`;return e?i.replace(/^( +)host: .*/m,o):i}render(){let{way:e,proposal:t}=this,i=t.notes.filter(({code:o})=>o!=="host_needed");return c`<form class="stack" aria-labelledby="way" @submit=${this.submit}>
      <h3 id="way">${n(`wled.way.${e}`)}</h3>
      <p class="secondary">${n(`wled.way_text.${e}`)}</p>
      <ul>
        ${t.strips.map(({pixels:o,chip:a})=>c`<li>${n("strips.pixels",{count:o})} · ${a.toUpperCase()}</li>`)}
        ${i.map(o=>c`<li class="secondary">${ut(o)}</li>`)}
      </ul>
      ${t.yaml?this.controls():u}
    </form>`}controls(){let e=!!this.bridge.data.info?.allow_setup,{yaml:t}=this,i={required:!0,maxlength:253,placeholder:"192.168.1.50"},o={required:!0,maxlength:40};return c`
      <div class="fields">
        ${e?q(n("common.name"),this.name,a=>this.name=a,o):u}
        ${this.way==="ddp"?q(n("wled.host"),this.host,a=>this.host=a,i):u}
      </div>
      ${this.error?$("error",this.error):u}
      ${e?c`<button class="button primary" aria-disabled=${this.isBusy}>
              ${n("wled.make",{count:this.proposal.strips.length})}
            </button>`:u}
      <details ?open=${!e}>
        <summary>${n("wled.yaml")}</summary>
        <textarea
          readonly
          wrap="off"
          aria-label=${n("wled.yaml")}
          .value=${t}
          rows=${Math.min(t.trim().split(`
`).length,14)}
        ></textarea>
        ${w(n("wled.copy"),()=>this.copy(),{icon:"content-copy"})}
      </details>
    `}copy(){this.textarea.select(),document.execCommand("copy")&&H(n("wled.copied"))}};ne.styles=[v,x`
      :host {
        padding: 12px;
        border: 1px solid var(--divider-color);
        border-radius: var(--radius);
      }
      h3 {
        font-size: 16px;
      }
      ul {
        padding-inline-start: 20px;
        overflow-wrap: anywhere;
      }
      .primary {
        align-self: start;
      }
      [aria-disabled="true"] {
        cursor: progress;
        opacity: 0.6;
      }
      textarea {
        display: block;
        width: 100%;
        margin-bottom: 8px;
        padding: 8px 12px;
        border-radius: 8px;
        background: var(--fill);
        font: 13px/1.4 var(--ha-font-family-code, monospace);
        resize: none;
      }
    `],m([R()],ne.prototype,"way",2),m([R({attribute:!1})],ne.prototype,"proposal",2),m([b()],ne.prototype,"name",2),m([b()],ne.prototype,"host",2),m([b()],ne.prototype,"error",2),m([b()],ne.prototype,"isBusy",2),m([G("textarea")],ne.prototype,"textarea",2),ne=m([y("pixelbridge-wled-proposal")],ne);var rl=30,Yo=s=>ie(`/pixelbridge/${s}${location.search}`),jt,ze=class extends P{constructor(){super(...arguments);this.isDraggedOver=!1;T(this,jt);this.drag=e=>{e.dataTransfer?.types.includes("Files")&&(e.preventDefault(),this.isDraggedOver=e.type==="dragover",e.type==="drop"&&this.draft.add([...e.dataTransfer.files]))};this.takeLight=({detail:e})=>{this.made=e,this.renderRoot.querySelector(".strips")?.removeAttribute("open"),Ce(this,"light-picked",e),this.focusOn(".strips summary")}}get draft(){return us.of(this.bridge)}disconnectedCallback(){var e;super.disconnectedCallback(),(e=g(this,jt))==null||e.call(this),k(this,jt,void 0)}willUpdate(e){super.willUpdate(e),this.isConnected&&(g(this,jt)??k(this,jt,this.draft.changes.add(()=>this.requestUpdate())),this.draft.follow(this.light))}render(){let{bridge:e,light:t}=this,{choices:i,report:o,refusal:a,isStale:l}=this.draft;if(e.data.info?.allow_setup===void 0)return $("info",n("common.bridge_too_old"));let d=i.files.some(({kind:h})=>h!=="config"),p=e.light(this.made);return c`<div
      class="stack"
      aria-busy=${l}
      @dragover=${this.drag}
      @dragleave=${this.drag}
      @drop=${this.drag}
    >
      ${Jo(this.draft,this.isDraggedOver)}
      ${o?.config?this.stripsCard(o.config,!t||!d):u}
      ${p?$("success",n("strips.added",{name:p.name})):u}
      ${d&&t?this.importCard(t):a&&$("error",a)}
      ${d&&!t&&i.files.every(({kind:h})=>h!=="config")?c`<div class="notice row wrap" role="status">
              <span class="words">${n("wled.no_light")}</span>
              ${w(n("strips.add"),()=>Yo("strips"))}
            </div>`:u}
    </div>`}stripsCard(e,t){let{bridge:i}=this;return c`<details class="card strips" ?open=${t}>
      <summary>${this.light?n("wled.strips_optional"):n("wled.strips_needed")}</summary>
      <div class="stack">
        ${i.data.info?.allow_setup?u:$("info",n("strips.not_allowed",{setting:"allow_setup: true"}))}
        <div class="columns">
          ${["pi","ddp"].map(o=>c`<pixelbridge-wled-proposal
                .bridge=${i}
                .way=${o}
                .proposal=${e[o]}
                @made=${this.takeLight}
              ></pixelbridge-wled-proposal>`)}
        </div>
      </div>
    </details>`}importCard(e){let{draft:t}=this,{report:i,refusal:o,choices:a}=t,l=this.bridge.data.lights.map(({id:h,name:f})=>({value:h,label:f})),d=h=>Ce(this,"light-picked",h),p=h=>t.choose({prefix:h});return c`<section class="card">
      <div>
        <h2>${n("wled.preview")}</h2>
        <p class="secondary" role="status">${i?Ho(i):u}</p>
      </div>
      <div class="fields">
        ${B(n("wled.import_to"),e.id,l,d)}
        ${q(n("wled.prefix"),a.prefix,p,{maxlength:rl})}
      </div>
      ${this.switches()}
      ${i?.light?c`<pixelbridge-wled-entries
                .entries=${i.entries}
                .skip=${a.skip}
                @skipped=${({detail:h})=>t.choose({skip:h})}
              >
              </pixelbridge-wled-entries>
              ${this.foot(i,e)}`:o?$("error",o):c`<p class="empty">${n("common.loading")}</p>`}
    </section>`}switches(){let{draft:e}=this,{notes:t=[],counts:i}=e.report??{},o=t.find(({code:f})=>f==="size_differs"||f==="scaled"),{scale:a,replace:l}=e.choices,d=a||o?.code==="size_differs"||e.isStale&&this.hasSwitch("scale"),p=l||!!i?.clashes||e.isStale&&this.hasSwitch("replace"),h=(f,S)=>c`<div class=${f}>
        ${A(n(`wled.switch.${f}`),e.choices[f],_=>e.choose({[f]:_}),S)}
      </div>`;return c`
      ${d?h("scale",o&&ut(o)):u}
      ${p?h("replace",n("wled.replace_hint")):u}
      ${t.map(f=>d&&f===o?u:$("info",ut(f)))}
    `}hasSwitch(e){return this.renderRoot.querySelector(`.${e}`)!==null}foot(e,t){let{draft:i}=this,{outcome:o}=i,a=hs(e);if(o&&"count"in o&&(i.isStale||!a))return c`<footer>
        <div class="notice success row wrap" role="status">
          <span class="words">${n("wled.imported",o)}</span>
          ${w(n("wled.see_looks"),()=>Yo("looks"),{kind:"primary"})}
        </div>
      </footer>`;let l=async()=>{await i.importTo(t),await this.focusOn("footer button")},d=a?n("wled.import",{count:a}):n("wled.nothing_new"),p=i.isStale||i.isImporting||!a||e.refusal!==null;return c`<footer class="stack">
      ${e.refusal?$("error",`${e.refusal.message} ${n("wled.leave_some")}`):u}
      ${o&&"error"in o?$("error",o.error):u}
      <div class="row end">
        ${w(d,l,{kind:"primary",icon:"import",disabled:p})}
      </div>
    </footer>`}async focusOn(e){await this.updateComplete,this.renderRoot.querySelector(e)?.focus()}};jt=new WeakMap,ze.styles=[v,Xo,x`
      .strips {
        display: block;
        padding-block: 8px;
      }
      .strips > .stack {
        padding: 4px 0 8px;
      }
      .words {
        flex: 1 1 200px;
      }
      footer {
        position: sticky;
        bottom: 0;
        margin: 0 -16px -16px;
        padding: 12px 16px;
        border-top: 1px solid var(--divider-color);
        border-radius: inherit;
        border-start-start-radius: 0;
        border-start-end-radius: 0;
        background: var(--card-background-color);
      }
    `],m([R({attribute:!1})],ze.prototype,"light",2),m([b()],ze.prototype,"isDraggedOver",2),m([b()],ze.prototype,"made",2),ze=m([y("pixelbridge-wled-page")],ze);var Qo=[{path:"effects",tag:se`pixelbridge-effects-page`},{path:"layers",tag:se`pixelbridge-layers-page`},{path:"looks",tag:se`pixelbridge-looks-page`},{path:"playlists",tag:se`pixelbridge-playlists-page`},{path:"palettes",tag:se`pixelbridge-palettes-page`},{path:"layout",tag:se`pixelbridge-layout-page`},{path:"music",tag:se`pixelbridge-music-page`},{path:"alerts",tag:se`pixelbridge-alerts-page`},{path:"strips",tag:se`pixelbridge-strips-page`,needsNoLight:!0},{path:"backup",tag:se`pixelbridge-backup-page`,needsNoLight:!0},{path:"wled",tag:se`pixelbridge-wled-page`,needsNoLight:!0}];var Kt=class extends O{constructor(){super(...arguments);this.page=""}render(){let{bridge:e,light:t}=this,i=this.page!=="layout"&&e.segmentsOn(t.strip??t.id).length>0;return c`
      <pixelbridge-live-view .bridge=${e} .light=${t}>
        ${i?c`<pixelbridge-segment-bar .bridge=${e} .light=${t}></pixelbridge-segment-bar>`:u}
      </pixelbridge-live-view>
      <div class="row">
        ${e.data.lights.length>1?c`<pixelbridge-light-chooser
                class="grow"
                .bridge=${e}
                .light=${t}
              ></pixelbridge-light-chooser>`:c`<h2 class="grow ellipsis">${t.name}</h2>`}
        <span class="status secondary ellipsis">${kr(e,t).join(" · ")}</span>
        ${$r(e,t,xr(e,t))}
      </div>
    `}};Kt.styles=[v,x`
      :host {
        display: flex;
        flex-direction: column;
        gap: 8px;
        --tallest: clamp(64px, 16dvh, 180px);
      }
      pixelbridge-live-view {
        gap: 10px;
        padding-block: 14px;
      }
      .row {
        min-height: 40px;
        padding-inline-end: 4px;
      }
      h2 {
        padding-inline-start: 4px;
        font-size: 16px;
        font-weight: 500;
      }
      pixelbridge-light-chooser {
        max-width: 420px;
      }
      .status {
        flex: 1;
        text-align: end;
      }
      @media (max-width: 600px) {
        pixelbridge-light-chooser {
          max-width: none;
        }
        pixelbridge-light-chooser + .status {
          display: none;
        }
      }
    `],m([R()],Kt.prototype,"page",2),Kt=m([y("pixelbridge-stage")],Kt);var Gt,_i,ft=class extends P{constructor(){super();this.path="";T(this,Gt);T(this,_i);new ResizeObserver(()=>this.revealTab()).observe(this)}willUpdate(e){e.has("path")&&k(this,Gt,void 0)}render(){let{bridge:e}=this;if(!e.isLoaded)return c`<div class="content">
        ${$("info",e.trouble?n("panel.offline"):n("common.loading"))}
      </div>`;let t=e.light(this.lightId)??e.data.lights.at(0),i=Qo.filter(a=>t??a.needsNoLight),o=i.find(({path:a})=>a===this.path)??g(this,Gt)??i[0];return t||k(this,Gt,o),c`
      <nav aria-label=${n("panel.pages")}>
        ${i.map(a=>this.tab(a,a===o))}
      </nav>
      ${t?c`<section class="stage" aria-label=${n("panel.live")}>
              <pixelbridge-stage
                .bridge=${e}
                .light=${t}
                .page=${o.path}
              ></pixelbridge-stage>
            </section>`:u}
      ${U(o,c`<main tabindex="-1">
          <div class="content stack">
            ${e.data.online?u:$("warning",n("panel.offline"))}
            ${Mr`<${o.tag} .bridge=${e} .light=${t} ?inert=${!e.data.online}></${o.tag}>`}
          </div>
        </main>`)}
    `}updated(){let e=[this.path,V(),this.renderRoot.querySelectorAll("nav a").length].join();e!==g(this,_i)&&this.revealTab(),k(this,_i,e)}revealTab(){let e=this.renderRoot.querySelector("[aria-current]"),t=e?.parentElement;t&&(t.scrollLeft=e.offsetLeft-(t.clientWidth-e.offsetWidth)/2)}tab({path:e},t){let i=`/pixelbridge/${e}${location.search}`;return c`<a href=${i} aria-current=${t?"page":u} @click=${a=>{a.ctrlKey||a.metaKey||a.shiftKey||(a.preventDefault(),ie(i))}}
      >${n(`panel.page.${e}`)}</a
    >`}};Gt=new WeakMap,_i=new WeakMap,ft.styles=[v,x`
      :host {
        display: flex;
        flex: 1;
        flex-direction: column;
        min-height: 0;
      }
      nav {
        position: relative;
        display: flex;
        flex: none;
        padding: 0 8px;
        overflow-x: auto;
        scrollbar-width: none;
        background: var(--app-header-background-color);
        color: var(--app-header-text-color);
        border-bottom: var(--app-header-border-bottom, 1px solid var(--divider-color));
      }
      nav a {
        padding: 12px 14px 10px;
        border-bottom: 2px solid transparent;
        color: inherit;
        text-decoration: none;
        white-space: nowrap;
        outline-offset: -4px;
      }
      nav a[aria-current] {
        border-color: var(--app-header-selection-bar-color, var(--primary-color));
        font-weight: 500;
      }
      .stage,
      .content {
        width: 100%;
        max-width: 1120px;
        margin: 0 auto;
        padding: 16px;
      }
      .stage {
        flex: none;
        padding-bottom: 8px;
      }
      main {
        position: relative;
        flex: 1;
        overflow-y: auto;
        outline: 0;
        scrollbar-width: thin;
      }
      .stage + main .content {
        padding-top: 8px;
      }
      [inert] {
        opacity: 0.5;
      }
      @media (max-width: 600px) {
        .stage,
        .content {
          padding: 8px;
        }
      }
      /* A phone on its side has no room to keep the live view in place. */
      @media (max-height: 440px) {
        :host {
          display: block;
          overflow-y: auto;
        }
      }
    `],m([R()],ft.prototype,"path",2),m([R({attribute:!1})],ft.prototype,"lightId",2),ft=m([y("pixelbridge-workspace")],ft);var Zo=["location-changed","popstate"],en=s=>ie(`${location.pathname}?bridge=${encodeURIComponent(s)}`,{replace:!0}),zt,J,Ht,Si,ge=class extends X{constructor(){super(...arguments);this.narrow=!1;T(this,zt);T(this,J);T(this,Ht);T(this,Si,()=>this.requestUpdate())}connectedCallback(){super.connectedCallback();for(let e of Zo)window.addEventListener(e,g(this,Si))}disconnectedCallback(){var e;super.disconnectedCallback();for(let t of Zo)window.removeEventListener(t,g(this,Si));(e=g(this,Ht))==null||e.call(this),k(this,Ht,void 0),g(this,J)?.bridge.disconnect()}shouldUpdate(e){return this.isConnected&&(this.hasUpdated||e.has("hass"))}willUpdate(){if(hr(this.hass.language),this.lang=V(),g(this,Ht)??k(this,Ht,Ti(this.hass.connection,{type:"pixelbridge/bridges"},({bridges:t})=>this.entries=t)),location.pathname.split("/")[1]!=="pixelbridge")return;let e=this.chosenEntry();e?.entry_id!==g(this,J)?.entry.entry_id&&(g(this,J)?.bridge.disconnect(),this.lightId=k(this,zt,void 0),k(this,J,e&&{entry:e,bridge:new fr(this.hass,{entry_id:e.entry_id})})),g(this,J)&&(g(this,J).bridge.hass=this.hass,g(this,J).bridge.connect(),this.keepAddress(g(this,J).entry))}keepAddress({bridge_id:e}){let t=new URLSearchParams(location.search);location.search!==g(this,zt)&&(this.lightId=t.get("light")??this.lightId),t.set("bridge",e),this.lightId&&t.set("light",this.lightId);let i=`?${t.toString()}`;try{i!==location.search&&history.replaceState(history.state,"",i)}catch{}k(this,zt,location.search)}chosenEntry(){let e=this.entries??[],t=new URLSearchParams(location.search).get("bridge");return t?e.find(({bridge_id:i})=>i===t):e.find(({entry_id:i})=>i===g(this,J)?.entry.entry_id)??e.find(({has_strips:i})=>i===(this.path!=="strips"))??e.at(0)}get path(){return this.route?.path.split("/").at(1)??""}render(){let e=g(this,J);return c`
      <header class="row">
        <ha-menu-button .hass=${this.hass} .narrow=${this.narrow}></ha-menu-button>
        <h1 class="grow ellipsis">Pixelbridge</h1>
        ${this.bridgeChooser()}
      </header>
      ${e?U(e,c`<pixelbridge-workspace
                .bridge=${e.bridge}
                .path=${this.path}
                .lightId=${this.lightId}
                @light-picked=${({detail:t})=>this.lightId=t}
              ></pixelbridge-workspace>`):this.entries&&c`<main class="empty">${this.noBridge(this.entries)}</main>`}
    `}noBridge(e){return e.length?c`<p>${n("panel.bridge_gone")}</p>
      ${e.map(({bridge_id:t,title:i})=>w(n("panel.open_bridge",{name:i}),()=>en(t)))}`:c`<p>${n("panel.no_bridge")}</p>
        <a class="button primary" href="/config/integrations/dashboard"
          >${n("panel.add_bridge")}</a
        >`}bridgeChooser(){let e=g(this,J)?this.entries??[]:[],t=({entry_id:o})=>o===g(this,J)?.entry.entry_id;if(e.length<2)return e.length?c`<span class="ellipsis">${e[0].title}</span>`:u;let i=o=>en(gt(o));return c`<select aria-label=${n("common.bridge")} @change=${i}>
      ${e.map(o=>c`<option value=${o.bridge_id} .selected=${t(o)}>${o.title}</option>`)}
    </select>`}};zt=new WeakMap,J=new WeakMap,Ht=new WeakMap,Si=new WeakMap,ge.styles=[ur,v,x`
      :host {
        display: flex;
        flex-direction: column;
        height: calc(100dvh - var(--safe-area-inset-top, 0px) - var(--safe-area-inset-bottom, 0px));
        background: var(--primary-background-color);
        color: var(--primary-text-color);
      }
      header {
        flex: none;
        height: var(--header-height, 56px);
        padding: 0 20px 0 12px;
        background: var(--app-header-background-color);
        color: var(--app-header-text-color);
      }
      h1 {
        margin: 0;
        font-size: 20px;
        font-weight: 400;
      }
      header > :is(select, span) {
        max-width: 45%;
      }
      select {
        min-height: 40px;
        cursor: pointer;
      }
      .empty p {
        margin: 48px 0 16px;
      }
      .empty .button {
        margin: 4px;
      }
    `],m([R({attribute:!1})],ge.prototype,"hass",2),m([R({attribute:!1})],ge.prototype,"route",2),m([R({type:Boolean})],ge.prototype,"narrow",2),m([b()],ge.prototype,"entries",2),m([b()],ge.prototype,"lightId",2),ge=m([y("pixelbridge-panel")],ge);export{ge as Panel};
/*! Bundled license information:

lit-html/static.js:
  (**
   * @license
   * Copyright 2020 Google LLC
   * SPDX-License-Identifier: BSD-3-Clause
   *)

lit-html/directives/style-map.js:
  (**
   * @license
   * Copyright 2018 Google LLC
   * SPDX-License-Identifier: BSD-3-Clause
   *)
*/
