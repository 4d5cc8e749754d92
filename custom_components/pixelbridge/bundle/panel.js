import{$ as J,A as U,Aa as Si,B as le,Ba as Ti,C as pr,D as y,E as Ge,F as E,G as V,H as te,I as ut,J as X,K as cs,L as z,M as C,N as vi,O as dr,P as cr,Q as W,R as w,S as L,T as F,U as B,V as M,W as q,X as pe,Y as $,Z as ze,_ as mr,a as m,aa as P,b as g,ba as O,c as T,ca as ht,d as _,da as yi,e as ds,ea as xi,f as Ue,fa as ur,g as x,ga as hr,h as d,i as Ke,ia as fr,j as tr,k as ir,ka as gr,l as h,la as br,ma as vr,n as v,na as yr,o as R,oa as K,p as b,pa as ms,q as G,qa as wi,r as sr,ra as $i,s as rr,sa as ki,t as or,ta as _i,u as nr,ua as xr,v as j,va as wr,w as ar,x as H,xa as us,y as lr,ya as $r,z as n,za as Ut}from"./shared.js";var _r=Symbol.for(""),Vo=s=>{if(s?.r===_r)return s?._$litStatic$};var ie=(s,...r)=>({_$litStatic$:r.reduce((e,t,i)=>e+(o=>{if(o._$litStatic$!==void 0)return o._$litStatic$;throw Error(`Value passed to 'literal' function must be a 'literal' result: ${o}. Use 'unsafeStatic' to pass non-literal values, but
            take care to ensure page security.`)})(t)+s[i+1],s[0]),r:_r}),kr=new Map,hs=s=>(r,...e)=>{let t=e.length,i,o,a=[],l=[],p,c=0,u=!1;for(;c<t;){for(p=r[c];c<t&&(o=e[c],(i=Vo(o))!==void 0);)p+=i+r[++c],u=!0;c!==t&&l.push(o),a.push(p),c++}if(c===t&&a.push(r[t]),u){let f=a.join("$$lit$$");(r=kr.get(f))===void 0&&(a.raw=a,kr.set(f,r=a)),e=l}return s(r,...e)},Sr=hs(d),Ja=hs(Ke),Xa=hs(tr);var Tr="important",Ho=" !"+Tr,se=or(class extends nr{constructor(s){if(super(s),s.type!==rr.ATTRIBUTE||s.name!=="style"||s.strings?.length>2)throw Error("The `styleMap` directive must be used in the `style` attribute and must be the only part in the attribute.")}render(s){return Object.keys(s).reduce((r,e)=>{let t=s[e];return t==null?r:r+`${e=e.includes("-")?e:e.replace(/(?:^(webkit|moz|ms|o)|)(?=[A-Z])/g,"-$&").toLowerCase()}:${t};`},"")}update(s,[r]){let{style:e}=s.element;if(this.ft===void 0)return this.ft=new Set(Object.keys(r)),this.render(r);for(let t of this.ft)r[t]==null&&(this.ft.delete(t),t.includes("-")?e.removeProperty(t):e[t]=null);for(let t in r){let i=r[t];if(i!=null){this.ft.add(t);let o=typeof i=="string"&&i.endsWith(Ho);t.includes("-")||o?e.setProperty(t,o?i.slice(0,-11):i,o?Tr:""):e[t]=i}}return ir}});function Kt(s){let r=s<60?Math.round(s*10)/10:Math.round(s),e={hour:Math.floor(r/3600),minute:Math.floor(r/60)%60,second:r%60};return Object.entries(e).filter(([t,i])=>i||t==="second"&&!r).map(([t,i])=>i.toLocaleString(H(),{style:"unit",unit:t})).join(" ")}function Rr(s){let{id:r,kind:e,effect:t,text:i,color_temp:o,value:a,palette:l,count:p,protocol:c}=s;return[i&&n("alerts.quoted",{text:i}),t,o&&n("alerts.kelvin",{kelvin:o}),a!==void 0&&n("common.percent",{value:a}),l,p&&n("alerts.pixel_count",{count:p}),c?.toUpperCase(),e!=="stream"&&n("alerts.id",{id:r}),Wo(s)].filter(Boolean).join(" · ")}var fs=({kind:s,id:r})=>s==="alert"&&wr(r)==="flash"?"flash":s;function Wo({kind:s,remaining:r}){return s==="stream"?n("alerts.until_sender_stops"):r===null?n("alerts.until_cleared"):n("alerts.left",{time:Kt(Math.ceil(r))})}var Ve=86400,gs=s=>U(`transition.style.${s}`)??s;function Ri(s,{transition:r,transition_style:e},t){let i=s.data.info?.transition_styles??[],o=[{value:"",label:n("transition.default")},...i.map(l=>({value:l,label:gs(l)}))],a=l=>t({transition_style:l||null});return d`
    ${i.length?q(n("transition.style_label"),e??"",o,a):h}
    ${M(n("transition.seconds"),r,l=>t({transition:l}),{min:0,max:Ve,step:"any",placeholder:n("transition.default")})}
  `}var ge=class extends O{constructor(){super(...arguments);this.color="#ff0000";this.effect="";this.text="";this.seconds=10;this.show=e=>{e.preventDefault(),this.bridge.attempt("alert/show",{light:this.light.id,id:"test",color:this.color,effect:this.chosenEffect||void 0,text:this.takesText?this.text:void 0,duration:this.seconds??void 0})}}get effects(){return this.bridge.data.effect_lists.at(this.light.effect_list)??[]}get chosenEffect(){return this.effects.includes(this.effect)?this.effect:""}get takesText(){return!!this.bridge.data.effects.find(({name:t})=>t===this.chosenEffect)?.controls?.text}render(){let e=[{value:"",label:n("alerts.plain")},...[...this.effects].sort().map(i=>({value:i,label:i}))],t=i=>this.color=ut(i);return d`<form class="card" @submit=${this.show}>
      <h2>${n("alerts.try_heading")}</h2>
      <p class="secondary">${n("alerts.try_text")}</p>
      <div class="fields">
        <label class="field">
          <span>${n("alerts.color")}</span>
          <input type="color" .value=${this.color} @input=${t} />
        </label>
        ${q(n("alerts.effect"),this.chosenEffect,e,i=>this.effect=i)}
        ${M(n("alerts.seconds"),this.seconds,i=>this.seconds=i,{min:1,max:Ve,placeholder:n("alerts.until_cleared")})}
      </div>
      ${this.takesText?B(n("alerts.text"),this.text,i=>this.text=i,{maxlength:500}):h}
      <button class="button primary">${n("alerts.show_on",{light:this.light.name})}</button>
    </form>`}};ge.styles=[y,x`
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
    `],m([b()],ge.prototype,"color",2),m([b()],ge.prototype,"effect",2),m([b()],ge.prototype,"text",2),m([b()],ge.prototype,"seconds",2),ge=m([v("pixelbridge-alert-trial")],ge);var Jo=1e3,ft,gt,bt,He=class extends O{constructor(){super(...arguments);this.overlays=[];this.isTooOld=!1;T(this,ft);T(this,gt,0);T(this,bt);this.row=e=>{let{bridge:t}=this,{kind:i,light:o,id:a,color:l,palette:p,value:c}=e,u=t.light(o)?.name??o,f=n("overlays.on",{what:n(`overlays.kind.${fs(e)}`),lights:u}),S=p?t.data.palettes[p]:l?[l]:e.colors,k=()=>us(t,{light:o,id:a},[i]),N=S&&{width:`${c??100}%`,background:xi(S.flatMap(I=>[I,I]))};return d`<li>
      ${W(xr[fs(e)])}
      <div class="grow">
        <h3 class="ellipsis">${f}</h3>
        <p class="hint">${Rr(e)}</p>
      </div>
      ${N&&d`<div class="swatch"><i style=${se(N)}></i></div>`}
      ${i==="stream"?h:L("close",n("overlays.clear_named",{name:`${f} (${a})`}),k)}
    </li>`}}disconnectedCallback(){super.disconnectedCallback(),clearTimeout(g(this,bt)),_(this,ft,void 0)}get covered(){let{bridge:e}=this,t=e.data.lights.map(i=>{let{overlays:o=[],stream:a}=e.stateOf(i)??{};return o.length||a?JSON.stringify([i.id,o,a]):""});return e.data.online?t.join(""):""}willUpdate(){let{covered:e}=this;e!==g(this,ft)&&(_(this,ft,e),this.fetch())}render(){let{bridge:e,light:t}=this,{lights:i}=e.data,o=i.some(p=>e.stateOf(p)?.overlays.length),a=this.isTooOld?!o:!this.covered,l=p=>JSON.stringify([p.kind,p.light,p.id]);return d`<div class="columns">
      <section class="card">
        <div class="row wrap top">
          <h2>${n("alerts.heading")}</h2>
          ${o?w(n("alerts.clear_all"),()=>us(e,{})):h}
        </div>
        ${a?d`<p class="secondary">${n("alerts.empty")}</p>`:h}
        ${this.isTooOld?d`<pixelbridge-overlay-rows .bridge=${e} .lights=${i}>
              </pixelbridge-overlay-rows>`:d`<ul class="list" ?hidden=${a}>
                ${K(this.overlays,l,this.row)}
              </ul>`}
      </section>
      <pixelbridge-alert-trial .bridge=${e} .light=${t}></pixelbridge-alert-trial>
    </div>`}async fetch(){let e=++Ue(this,gt)._;if(clearTimeout(g(this,bt)),!this.covered){this.overlays=[];return}try{if(!document.hidden){let{overlays:t}=await this.bridge.request("overlay/list");if(e!==g(this,gt))return;this.overlays=t,this.isTooOld=!1}}catch(t){C(t).code==="unknown_request"&&(this.isTooOld=!0)}e===g(this,gt)&&this.isConnected&&!this.isTooOld&&_(this,bt,setTimeout(()=>{this.fetch()},Jo))}};ft=new WeakMap,gt=new WeakMap,bt=new WeakMap,He.styles=[y,x`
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
    `],m([b()],He.prototype,"overlays",2),m([b()],He.prototype,"isTooOld",2),He=m([v("pixelbridge-alerts-page")],He);function Ei(s,r,e){let t=URL.createObjectURL(new Blob([r],{type:e}));Object.assign(document.createElement("a"),{href:t,download:s}).click(),setTimeout(()=>URL.revokeObjectURL(t),6e4)}async function vt(s){let r=new Uint8Array(await s.arrayBuffer()),[e,t]=r;if(e===255&&t===254)return new TextDecoder("utf-16le").decode(r);if(e===254&&t===255)return new TextDecoder("utf-16be").decode(r);let i=new TextDecoder().decode(r);return!i.includes("�")||/[\u0080-\ufffc]/.test(i)?i:new TextDecoder("windows-1252").decode(r)}var de=class extends J{constructor(){super(...arguments);this.isBusy=!1;this.submit=async e=>{if(e.preventDefault(),!this.isBusy){this.isBusy=!0;try{await this.question.submit?.(),this.dialog.close("done")}catch(t){this.error=C(t).message}finally{this.isBusy=!1}}};this.closed=()=>{this.onClosed?.(this.dialog.returnValue==="done"),this.remove()}}firstUpdated(){this.dialog.showModal(),this.renderRoot.querySelector("input[type=text]:focus")?.select()}render(){let{heading:e,action:t,danger:i,content:o}=this.question,a=()=>this.requestUpdate();return d`<dialog aria-labelledby="heading" @close=${this.closed}>
      <form
        class="stack"
        @submit=${this.submit}
        @input=${a}
        @change=${a}
        @click=${a}
      >
        <h2 id="heading">${e}</h2>
        ${o?.()} ${this.error?$("error",this.error):h}
        <div class="row wrap end">
          ${w(n("common.cancel"),()=>this.dialog.close(),{kind:"plain"})}
          <button class="button ${i?"danger":"primary"}" aria-disabled=${this.isBusy}>
            ${t}
          </button>
        </div>
      </form>
    </dialog>`}};de.styles=[y,x`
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
    `],m([R({attribute:!1})],de.prototype,"question",2),m([b()],de.prototype,"error",2),m([b()],de.prototype,"isBusy",2),m([G("dialog")],de.prototype,"dialog",2),de=m([v("pixelbridge-dialog")],de);function A(s,r){return new Promise(e=>{(s.shadowRoot??s).append(Object.assign(new de,{question:r,onClosed:e}))})}function Er(s,r,e,t){return A(s,{heading:r,action:n("common.save"),content:()=>B(n("common.name"),e,i=>e=i,{required:!0}),submit:()=>t(e.trim())})}function ce(s,r,e,t){return A(s,{heading:n("common.delete_named",{name:r}),action:n("common.delete"),danger:!0,content:()=>d`<p>${t??n("common.cannot_undo")}</p>`,submit:e})}var Xo=64e6,Yo=["strips","segments","maps","looks","playlists","palettes","pictures"];async function Qo(s){if(s.size>Xo)throw new z("too_large",n("common.too_large"));let r=await vt(s);try{return JSON.parse(r)}catch{throw new z("invalid_json",n("backup.not_a_backup",{name:s.name}))}}function Zo({bridge:s,created:r,holds:e,replaces:t,problems:i}){let o=r?new Date(r).toLocaleString(H(),{dateStyle:"long",timeStyle:"short"}):"",a="padding: 2px 0; text-align: end; font-weight: inherit";return d`
    <p>${n("backup.made",{name:s?.name??"",when:o})}</p>
    <table>
      <tr class="hint">
        <td></td>
        <th style=${a}>${n("backup.now")}</th>
        <th style=${a}>${n("backup.after")}</th>
      </tr>
      ${Yo.filter(l=>e[l]||t[l]).map(l=>d`<tr>
            <th scope="row" style="text-align: start; font-weight: inherit">
              ${n(`backup.kind.${l}`)}
            </th>
            <td style=${a}>${t[l]??0}</td>
            <td style=${a}>${e[l]??0}</td>
          </tr>`)}
    </table>
    ${i.map(({message:l})=>$("warning",l))}
    <p>${n("backup.replaces")}</p>
  `}var We=class extends P{constructor(){super(...arguments);this.isBusy=!1}render(){let e=t=>this.outcome?.of===t?$(this.outcome.kind,this.outcome.message):h;return d`<div class="columns" aria-busy=${this.isBusy}>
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
          ${pe(n("backup.choose"),([t])=>this.work("restore",()=>this.restore(t)))}
        </div>
        ${e("restore")}
      </section>
    </div>`}async work(e,t){if(!this.isBusy){this.isBusy=!0,this.outcome=void 0;try{let i=await t();i&&(this.outcome={of:e,kind:"success",message:i})}catch(i){this.outcome={of:e,kind:"error",message:C(i).message}}finally{this.isBusy=!1}}}async save(){let{data:e}=await this.bridge.request("backup/export"),t=new Date().toLocaleDateString("sv"),i=`pixelbridge-${this.bridge.data.info?.id}-${t}.json`;return Ei(i,JSON.stringify(e),"application/json"),n("backup.saved",{name:i})}async restore(e){let t=await Qo(e),i=await this.bridge.request("backup/restore",{data:t,dry_run:!0});return await A(this,{heading:n("backup.ask"),action:n("backup.restore"),content:()=>Zo(i),submit:()=>this.bridge.request("backup/restore",{data:t})})?n("backup.restored"):void 0}};We.styles=[y,x`
      [aria-busy="true"] .button {
        cursor: progress;
      }
    `],m([b()],We.prototype,"outcome",2),m([b()],We.prototype,"isBusy",2),We=m([v("pixelbridge-backup-page")],We);var Oi=class{#e=Promise.resolve();toggle(r,e,t){this.#t(r,e,i=>i.includes(t)?i.filter(o=>o!==t):[...i,t])}clear(r,e){this.#t(r,e,()=>[])}#t(r,{id:e},t){this.#e=this.#e.then(()=>{let{effects:i,looks:o}=r.data,a=new Set([...i,...o].map(({name:p})=>p)),l=(r.light(e)?.effects??[]).filter(p=>a.has(p));return r.attempt("light/configure",{light:e,effects:t(l)})})}};var xt,yt=class extends O{constructor(){super(...arguments);this.isMarking=!1;T(this,xt,new Oi)}render(){let{bridge:e,light:t}=this,i=e.data.effects.find(({name:o})=>o===e.stateOf(t)?.effect);return d`
      <section class="card plain" aria-label=${n("effects.brightness_and_color")}>
        ${j(t.id,d`<pixelbridge-light-controls .bridge=${e} .light=${t}></pixelbridge-light-controls>`)}
      </section>
      ${this.gallery()} ${i?this.controls(i):h}
    `}gallery(){let{bridge:e,light:t,isMarking:i}=this,o=t.effects.length,a=({detail:l})=>i?g(this,xt).toggle(e,t,l):gr(e,t,{effect:l});return d`<section class="card gallery">
      <div class="row">
        <h2 class="grow">${n("effects.effects")}</h2>
        ${w(n(i?"effects.done":"effects.choose_favourites"),()=>this.isMarking=!i,{kind:i?"primary":"plain",icon:i?"check":"star-outline"})}
      </div>
      ${i?$("info",n("effects.marking")):h}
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
        ${i&&o?w(n("effects.clear_favourites"),()=>g(this,xt).clear(e,t),{kind:"plain"}):h}
      </div>
    </section>`}controls(e){let{bridge:t,light:i}=this,o=i.effects.includes(e.name),a=()=>g(this,xt).toggle(t,i,e.name);return d`<section class="card running">
      <div class="row">
        <div class="grow">
          <h2 class="ellipsis">${e.name}</h2>
          <p class="secondary">${mr(e)}</p>
        </div>
        ${L(o?"star":"star-outline",n("effects.favourite"),a,{pressed:o})}
      </div>
      ${$r(t,i)}
      ${F(n("effects.reverse"),!!t.stateOf(i)?.reverse,l=>t.command(i,{reverse:l}))}
    </section>`}};xt=new WeakMap,yt.styles=[y,x`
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
    `],m([b()],yt.prototype,"isMarking",2),yt=m([v("pixelbridge-effects-page")],yt);function Or(s){let r=s.parentElement??s.getRootNode().host;return r?/auto|scroll/.test(getComputedStyle(r).overflowY)&&r.scrollHeight>r.clientHeight?r:Or(r):null}function en(s,{y:r}){let{top:e,bottom:t}=s.getBoundingClientRect(),i=Math.max(r-t+48,0)-Math.max(e+48-r,0);s.scrollTop+=Math.max(-1,Math.min(i/48,1))*14}function tn(){let s=r=>r.stopPropagation();addEventListener("click",s,{capture:!0,signal:AbortSignal.timeout(0)})}function Mr(s,r,e,t){if(s.button!==0||!s.isPrimary)return;let i=new AbortController,o={signal:i.signal,capture:!0},a=Or(r),l;function p(){i.signal.aborted||!l||(a&&en(a,l),e(l),requestAnimationFrame(p))}function c({pointerId:f,clientX:S,clientY:k}){let N=Math.hypot(S-s.clientX,k-s.clientY)>=6;f!==s.pointerId||!(l??N)||(l||requestAnimationFrame(p),l={x:S,y:k})}function u(f){("key"in f?f.key!=="Escape":f.pointerId!==s.pointerId)||(i.abort(),l&&(tn(),t(f.type==="pointerup"?l:void 0)))}addEventListener("pointermove",c,o);for(let f of["pointerup","pointercancel","keydown"])addEventListener(f,u,o)}var sn=16;function wt(s,r,e){let t=[...s];return t.splice(e,0,...t.splice(r,1)),t}var Mi=s=>d`<button
    type="button"
    class="round handle"
    data-name=${s}
    aria-label=${n("sortable.move",{name:s})}
    title=${n("sortable.how")}
  >
    ${W("drag-horizontal-variant")}
  </button>`,Ci=x`
  .handle {
    cursor: grab;
    touch-action: none;
    user-select: none;
  }
  [data-dragged] {
    opacity: 0.4;
  }
`,Je=class extends J{constructor(){super(...arguments);this.said="";this.pressed=e=>{let t=e.target.closest(".handle"),i=t?.closest("li");if(!i)return;let o=a=>{let l=this.items.indexOf(i);a!==void 0&&this.move(l,a>l?a-1:a)};this.follow(e,t?.dataset.name??"",a=>a&&this.gapAt(a),o,i)};this.keyed=e=>{let t=e.target.closest(".handle")?.closest("li");if(!t)return;let i=this.items.indexOf(t),o={ArrowUp:i-1,ArrowDown:i+1,Home:0,End:this.items.length-1};if(!(e.key in o))return;e.preventDefault();let a=o[e.key];this.move(i,a)&&queueMicrotask(()=>this.items.at(a)?.querySelector(".handle")?.focus())}}get items(){return[...this.querySelectorAll(":scope > * > li")]}receive(e,t,i){let o=a=>a&&this.isUnder(a)?this.gapAt(a):void 0;this.follow(e,t,o,a=>a!==void 0&&i(a))}render(){let{name:e,at:t,lineY:i}=this.drag??{};return d`<slot @pointerdown=${this.pressed} @keydown=${this.keyed}></slot>
      ${i===void 0?h:d`<div class="line" style=${se({top:`${i}px`})}></div>`}
      ${t&&d`<div class="ghost ellipsis" style=${se({left:`${t.x}px`,top:`${t.y}px`})}>
          ${e}
        </div>`}
      <span class="unseen" aria-live="polite">${this.said}</span>`}follow(e,t,i,o,a){Mr(e,this,p=>{let c=i(p);a?.toggleAttribute("data-dragged",!0),this.drag={name:t,at:p,lineY:c===void 0?c:this.heightOf(c)}},p=>{a?.removeAttribute("data-dragged"),this.drag=void 0,o(i(p))})}move(e,t){let i=this.items.length;return e<0||t<0||t>=i||t===e?!1:(E(this,"moved",{from:e,to:t}),this.said=n("sortable.moved",{place:t+1,total:i}),!0)}isUnder({x:e,y:t}){let{left:i,right:o,top:a,bottom:l}=this.getBoundingClientRect();return Math.max(i-e,e-o,a-t,t-l)<=sn}gapAt({y:e}){return this.items.map(i=>i.getBoundingClientRect()).filter(({top:i,height:o})=>i+o/2<e).length}heightOf(e){let t=e?this.items.at(e-1):void 0;return t?t.getBoundingClientRect().bottom-this.getBoundingClientRect().top:0}};Je.styles=[y,x`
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
    `],m([b()],Je.prototype,"drag",2),m([b()],Je.prototype,"said",2),Je=m([v("pixelbridge-sortable")],Je);var rn=String.raw`\s*#?([0-9a-fA-F]{3}){1,2}\s*`;function Li(s,r){let e=t=>{let i=t.target;if(!i.reportValidity())return;let o=i.value.trim().replace("#","").toLowerCase();r(`#${o.length===3?o.replace(/./g,"$&$&"):o}`)};return d`<div class="row">
    <input
      type="color"
      aria-label=${n("color_field.pick")}
      .value=${s}
      @input=${t=>r(ut(t))}
    />
    <label class="field grow"
      ><span>${n("color_field.hex")}</span>
      <input
        type="text"
        required
        autocomplete="off"
        spellcheck="false"
        pattern=${rn}
        title=${n("color_field.format")}
        .value=${s}
        @change=${e}
      />
    </label>
  </div>`}var on=String.raw`\s*(\d+|\d+([.,]\d+)?\s*%)\s*`;function Cr(s,r,e){let t=r.height>1,i=(p,c,u)=>nn(c,s[p],u,f=>e({[p]:f})),o=(p,c,u)=>M(n(`layers.area.${p}`),s[p],f=>e({[p]:f??void 0}),{min:u,placeholder:String(c)}),a=p=>F(n(`layers.area.${p}`),s[p]===!0,c=>e({[p]:c||void 0})),l=["mirror","flip_x","mirror_y","flip_y","transpose"].filter((p,c)=>!r.map&&(c<2||t)||s[p]);return d`
    <p class="hint">
      ${t?n("layers.area.hint_rows",{width:r.width,height:r.height}):n("layers.area.hint",{width:r.width})}
    </p>
    <div class="fields">
      ${i("start",n(t?"layers.area.left":"layers.area.start"),"0")}
      ${i("length",n(t?"layers.area.width":"layers.area.length"),n("layers.area.rest"))}
      ${t?i("top",n("layers.area.top"),"0"):h}
      ${t?i("height",n("layers.area.height"),n("layers.area.rest")):h}
    </div>
    <div class="fields">
      ${o("grouping",1,1)} ${o("spacing",0,0)} ${o("offset",0)}
    </div>
    ${l.map(a)}
  `}function nn(s,r,e,t){let i=o=>{let a=o.target,l=a.value.replace(/\s/g,"").replace(",",".");a.reportValidity()&&t(l.endsWith("%")?l:l?Number(l):void 0)};return d`<label class="field"
    ><span>${s}</span>
    <input
      type="text"
      autocomplete="off"
      pattern=${on}
      title=${n("layers.area.format")}
      placeholder=${e}
      .value=${String(r??"")}
      @change=${i}
    />
  </label>`}var $t=({effect:s=ze})=>s===ze,Pi=s=>$t(s)?n("layers.plain"):String(s.effect),Ni=s=>U(`layers.blend_name.${s}`)??s,Fi=s=>s.color||s.color_temp?yr(s):"#ffffff";function Ai(s){let[r,e,t]=ht(s);return{color:{r,g:e,b:t},color_temp:void 0}}var kt=class extends O{constructor(){super(...arguments);this.adjust=e=>E(this,"adjusted",e)}render(){let{bridge:e,layer:t,adjust:i}=this,o=t.blend??"normal",a=(e.data.info?.blends??[o]).map(c=>({value:c,label:Ni(c)})),l=e.light(t.across),p=Fi(t);return d`<div class="stack">
      ${l?d`<p class="hint">${n("layers.across",{strip:l.name,light:this.light.name})}</p>`:h}
      ${$t(t)?Li(p,c=>i(Ai(c))):h}
      <div>
        ${q(n("layers.blend"),o,a,c=>i({blend:c}))}
        <p class="hint below">${U(`layers.blend_hint.${o}`)}</p>
      </div>
      ${this.level("opacity",0)} ${this.level("brightness",1)}
      ${$t(t)?h:d`
              <pixelbridge-effect-controls
                compact
                .bridge=${e}
                .effect=${t.effect}
                .values=${t}
                .color=${p}
                .without=${["duration"]}
                @adjusted=${({detail:c})=>i(c)}
              ></pixelbridge-effect-controls>
              ${F(n("layers.reverse"),t.reverse===!0,c=>i({reverse:c}))}
            `}
      <details>
        <summary>${n("layers.area.heading")}</summary>
        <div class="stack">${Cr(t,l??this.light,i)}</div>
      </details>
    </div>`}level(e,t){return d`<pixelbridge-slider
      label=${n(`layers.level.${e}`)}
      min=${t}
      max="100"
      .value=${ur(this.layer[e]??255)}
      .describe=${i=>n("common.percent",{value:i})}
      @moved=${({detail:i})=>this.adjust({[e]:Math.round(i*255/100)})}
    ></pixelbridge-slider>`}};kt.styles=[y,_i,x`
      .below {
        padding: 4px 12px 0;
      }
      summary {
        padding: 10px 0;
        font-weight: 500;
        cursor: pointer;
      }
    `],m([R({attribute:!1})],kt.prototype,"layer",2),kt=m([v("pixelbridge-layer-editor")],kt);var Bi=class{constructor(r,e,t){this.bridge=r;this.light=e;this.onChange=t}#e=[];#t=0;#i=!1;#s;get entries(){return this.#i||this.#o(this.bridge.stateOf(this.light)?.layers??[]),this.#e}add(r){let e=++this.#t,t=this.bridge.stateOf(this.light)?.state==="OFF";return this.set([...this.entries,{key:e,layer:r}],t?{state:"ON"}:{}),e}change(r,e){this.set(this.entries.map(t=>t.key===r?{key:r,layer:{...t.layer,...e}}:t))}remove(r){this.set(this.entries.filter(e=>e.key!==r))}set(r,e={}){this.#e=r,this.#s={...this.#s,...e,layers:r.map(({layer:t})=>t)},this.#i||this.#r(),this.onChange()}async#r(){for(this.#i=!0;this.#s;){let r=this.#s;this.#s=void 0,await this.bridge.command(this.light,r)}this.#i=!1,this.onChange()}#o(r){let e=new Set(this.#e),t=o=>{let a=[...e].find(({layer:l})=>o(l));return a&&e.delete(a),a?.key},i=r.map(o=>t(a=>JSON.stringify(a)===JSON.stringify(o)));this.#e=r.map((o,a)=>({key:i[a]??t(l=>l.effect===o.effect)??++this.#t,layer:o}))}};var an=["Sunrise","Sunset","Countdown"],me,Xe=class extends O{constructor(){super(...arguments);T(this,me)}willUpdate(e){e.has("bridge")&&_(this,me,new Bi(this.bridge,this.light,()=>this.requestUpdate()))}render(){let e=this.bridge.stateOf(this.light)?.layers===null;return d`<section class="card">
      <h2 tabindex="-1">${n("layers.heading")}</h2>
      ${e?this.dispute():this.layers(g(this,me))}
    </section>`}layers(e){let{effect:t=ze,state:i}=this.bridge.stateOf(this.light)??{},o=[...e.entries].reverse(),a=o.length>=8,l=({detail:{from:c,to:u}})=>e.set(wt(o,c,u).reverse()),p=()=>e.set(e.entries,{state:"ON"});return d`
      ${o.length?d`<pixelbridge-sortable @moved=${l}>
                <ol class="list">
                  ${K(o,({key:c})=>c,c=>this.row(e,c))}
                </ol>
              </pixelbridge-sortable>
              <p class="hint">${n("layers.base",{name:Pi({effect:t})})}</p>`:d`<p class="secondary">${n("layers.none_yet")}</p>`}
      ${this.removed&&!a?Pr(n("layers.removed",{name:Pi(this.removed.entry.layer)}),n("layers.undo"),()=>this.restore()):h}
      ${i==="OFF"&&o.length?Pr(n("layers.is_off",{light:this.light.name}),n("layers.turn_on"),p):h}
      ${a?$("info",n("layers.full",{most:8})):h}
      <div class="row wrap">
        ${w(n("layers.add_effect"),()=>this.addEffect(),{icon:"plus",disabled:a})}
        ${w(n("layers.add_color"),()=>this.add({effect:ze,...Ai("#0060ff"),opacity:128}),{icon:"plus",disabled:a})}
      </div>
    `}row(e,t){let{bridge:i}=this,{key:o,layer:a}=t,l=Pi(a),p=o===this.openKey;return d`<li>
      <div class="row">
        ${Mi(l)}
        <button
          type="button"
          class="row grow opener"
          aria-expanded=${p}
          @click=${()=>this.openKey=p?void 0:o}
        >
          ${$t(a)?d`<span class="picture" style="background: ${Fi(a)}"></span>`:d`<pixelbridge-effect-picture
                  class="picture"
                  .bridge=${i}
                  .effect=${l}
                  .edition=${i.data.online&&i.data.effects}
                ></pixelbridge-effect-picture>`}
          <span class="grow">
            <span class="ellipsis">${l}</span>
            <span class="hint ellipsis"
              >${Ni(a.blend??"normal")} · ${hr(a.opacity??255)}</span
            >
          </span>
          ${W(p?"chevron-up":"chevron-down")}
        </button>
        ${L("delete-outline",n("layers.remove",{name:l}),()=>this.takeOut(t))}
      </div>
      ${p?d`<pixelbridge-layer-editor
              .bridge=${i}
              .light=${this.light}
              .layer=${a}
              @adjusted=${({detail:c})=>e.change(o,c)}
            ></pixelbridge-layer-editor>`:h}
    </li>`}dispute(){let{bridge:e,light:t}=this,i=e.segmentsOn(t.id).filter(a=>e.stateOf(a)?.layers?.length!==0).map(({id:a,name:l})=>({value:a,label:l})),o=()=>A(this,{heading:n("layers.clear"),action:n("common.delete"),danger:!0,content:()=>d`<p>${n("common.cannot_undo")}</p>`,submit:()=>e.request("lights/set",{lights:{[t.id]:{layers:[]}}})});return d`
      ${$("info",n("layers.disputed",{light:t.name}))}
      <pixelbridge-picker
        label=${n("layers.segments")}
        .options=${i}
        ?hidden=${!i.length}
        @picked=${({detail:a})=>Ge(this,"light-picked",a)}
      ></pixelbridge-picker>
      <div class="row end">${w(n("layers.clear"),o,{kind:"danger"})}</div>
    `}add(e){this.removed=void 0,this.openKey=g(this,me).add(e)}addEffect(){let e;return A(this,{heading:n("layers.add_effect"),action:n("layers.add"),content:()=>d`<pixelbridge-effect-gallery
          style="--gallery-height: 45vh"
          .bridge=${this.bridge}
          .light=${this.light}
          .value=${e}
          .without=${[ze,...an]}
          @picked=${({detail:t})=>e=t}
        ></pixelbridge-effect-gallery>`,submit:()=>{if(!e)throw new z("invalid_value",n("layers.choose_first"));this.add({effect:e,blend:"over"})}})}takeOut(e){let t=g(this,me).entries.findIndex(({key:i})=>i===e.key);this.removed={entry:e,at:t},g(this,me).remove(e.key),this.renderRoot.querySelector("h2")?.focus({preventScroll:!0})}restore(){if(!this.removed)return;let{entries:e}=g(this,me);g(this,me).set(wt([...e,this.removed.entry],e.length,this.removed.at)),this.removed=void 0}};me=new WeakMap,Xe.styles=[y,Ci,x`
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
      pixelbridge-layer-editor {
        padding: 4px 0 8px;
      }
    `],m([b()],Xe.prototype,"openKey",2),m([b()],Xe.prototype,"removed",2),Xe=m([v("pixelbridge-layer-list")],Xe);var Pr=(s,r,e)=>d`<div class="notice row" role="status">
    <span class="grow">${s}</span>${w(r,e,{kind:"plain"})}
  </div>`;var Gt=12,bs=5,vs=4,Nr=s=>Math.min(Math.floor(s*vs),vs-1)/(vs-1);function ln(s){let r=(t,i)=>s?Math.hypot(t-.5,i-.5)*Math.SQRT2:Math.abs(2*t-1),e=(t,i)=>s?1-i:t;return{wipe:t=>t,wipe_right:t=>t,wipe_back:t=>1-t,wipe_left:t=>1-t,wipe_up:e,wipe_down:(t,i)=>1-e(t,i),middle:r,edges:(t,i)=>1-r(t,i),steps:(t,i)=>Nr(e(t,i)),steps_back:(t,i)=>1-Nr(e(t,i)),dissolve:(t,i)=>Math.abs(Math.sin(t*91+i*57)*43)%1,clock:(t,i)=>s?(Math.atan2(t-.5,.5-i)/(2*Math.PI)+1)%1:t}}function Fr(s,r,e){let t=ln(r)[s],i=(a,l)=>r?t?X(2-3*t(a,l),0,1):.5:t?+(t(a,0)<=.1+.9*l):l,o=Array.from({length:Gt*bs},(a,l)=>{let[p,c]=[l%Gt,Math.floor(l/Gt)],u=i(p/(Gt-1),c/(bs-1)),f=.12+.88*(e?1-u:u);return Ke`<circle cx=${p+1} cy=${c+1} r="0.38" opacity=${f}></circle>`});return d`<svg
    viewBox="0 0 ${Gt+1} ${bs+1}"
    fill="#ffc107"
    aria-hidden="true"
    style="display: block; width: 100%; height: 100%; background: var(--stage)"
  >
    ${o}
  </svg>`}var ys="",pn={transition_style:null,transition_style_off:null,transition_on:null,transition_off:null,transition_steps:null},dn=["wipe_left","wipe_right","wipe_up","wipe_down","clock"],zt=class extends ms{};zt.styles=[...ms.styles,x`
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
    `],zt=m([v("pixelbridge-style-picker")],zt);var Vt,_t=class extends O{constructor(){super(...arguments);this.way="on";T(this,Vt,Promise.resolve())}render(){let{light:e,way:t}=this,i=t==="on"?"transition_style":"transition_style_off",o=e[i]??ys,a=["on","off"].map(l=>({value:l,label:n(`transitions.way.${l}`)}));return d`<section class="card">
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
        ${j(`${e.id} ${t}`,this.fields(o||e.transition_style))}
      </div>
      <div class="row wrap end">
        ${w(n("transitions.reset"),()=>this.configure(pn),{kind:"plain"})}
        ${w(n(`transitions.try.${t}`),()=>this.try(),{icon:"play"})}
      </div>
    </section>`}tiles(e){let{light:t}=this,i=t.height>1,o=(l,p,c=l)=>{let u=d`<div class="picture">
        ${Fr(c,i,this.way==="off")}
      </div>`;return{value:l,label:p,picture:u}},a=(this.bridge.data.info?.transition_styles??[]).filter(l=>i||l===e||!dn.includes(l)).map(l=>o(l,gs(l)));return this.way==="on"?a:[o(ys,n("transitions.same"),t.transition_style??""),...a]}fields(e){let{light:t,way:i}=this,o=(a,l,p)=>M(a,t[l],c=>this.configure({[l]:c}),{...p,placeholder:n("transition.default")});return d`
      ${o(n(`transitions.time.${i}`),`transition_${i}`,{min:0,max:Ve,step:"any"})}
      ${e?.startsWith("steps")?o(n("transitions.steps"),"transition_steps",{min:2,max:1e3}):h}
    `}async chooseStyle(e,t){let{id:i}=this.light;await this.configure({[e]:t||null});let o=this.bridge.light(i);t===ys&&o?.transition_style_off&&await this.configure({[e]:o.transition_style},i)}configure(e,t=this.light.id){return _(this,Vt,this.bridge.attempt("light/configure",{light:t,...e}))}async try(){let{bridge:e,light:t}=this,[i,o]=this.way==="on"?["OFF","ON"]:["ON","OFF"];await g(this,Vt),await e.command(t,{state:i,transition:0})&&await e.command(t,{state:o})}};Vt=new WeakMap,_t.styles=y,m([b()],_t.prototype,"way",2),_t=m([v("pixelbridge-light-transitions")],_t);var Ht=class extends O{render(){let{bridge:r,light:e}=this,{blends:t,transition_styles:i}=r.data.info??{};return d`<div class="columns">
      ${t?j(e.id,d`<pixelbridge-layer-list
                .bridge=${r}
                .light=${e}
              ></pixelbridge-layer-list>`):$("info",n("common.bridge_too_old"))}
      ${i?d`<pixelbridge-light-transitions
              .bridge=${r}
              .light=${e}
            ></pixelbridge-light-transitions>`:h}
    </div>`}};Ht.styles=y,Ht=m([v("pixelbridge-layers-page")],Ht);var cn=512,mn=64;async function Ar(s,r){let{bridge:e}=s,t=Ut(e,s.light),i=cn-e.data.lights.filter(k=>k.strip).length,[o,a]=[t.name,2],[l,p]=[r,0],c=!0,u=Object.assign(document.createElement("progress"),{hidden:!0});u.ariaLabel=n("layout.split"),u.style.cssText="width: 100%; accent-color: var(--primary-color)";let f=()=>{let k={min:p+1,max:Math.min(r.length,i),required:!0},N={first:r.start,last:r.start+r.length-1,name:o.trim()};return d`${M(n("layout.parts"),a,I=>a=I??2,k)}
      ${B(n("common.name"),o,I=>o=I,{required:!0,maxlength:96})}
      <p class="hint">${n("layout.split_hint",N)}</p>
      ${u}`},S=async()=>{for(;p<a&&c;p++){Object.assign(u,{hidden:!1,value:p/a});let k=Math.ceil(l.length/(a-p)),N={name:`${o.trim()} ${p+1}`,strip:t.id,start:l.start,length:k};await e.request("segment/create",N),l={start:l.start+k,length:l.length-k}}};await A(s,{heading:n("layout.split"),action:n("layout.do_split"),content:f,submit:S}),c=!1}function un(s,r){let e=r.map(({id:o,name:a})=>({value:o,label:a})),t=(r.find(({id:o})=>o===s.strip)?.pixels??1)-1,i=o=>M(n(`segment.${o}`),s[o],a=>s[o]=a??0,{min:0,max:t,required:!0});return d`${r.length>1?q(n("layout.strip"),s.strip,e,o=>s.strip=o):h}
    <div class="fields">${i("first")} ${i("last")}</div>
    ${F(n("layout.backwards"),s.reverse,o=>s.reverse=o)}`}function Br(s){let{bridge:r,light:e}=s,t=e.ranges.map(({strip:l,start:p,length:c,reverse:u=!1})=>({strip:l,first:p,last:p+c-1,reverse:u})),i=()=>{let l=Ut(r,e),{start:p=0,length:c=1}=Ti(Si(r,l),l.pixels)??{};t.push({strip:l.id,first:p,last:p+c-1,reverse:!1})},o=(l,p)=>{let c=n("layout.range",{number:p+1}),u=()=>t.splice(p,1);return d`<div class="stack" role="group" aria-label=${c}>
      <div class="row">
        <h3 class="grow">${c}</h3>
        ${L("delete-outline",n("layout.remove_range"),u,{disabled:t.length<2})}
      </div>
      ${un(l,r.strips)}
    </div>`},a=({strip:l,first:p,last:c,reverse:u})=>{if(c<p)throw new z("invalid_value",n("layout.range_wrong"));let f=new Set(r.light(l)?.ranges[0].skip),S=e.ranges.flatMap(k=>k.strip===l?k.skip:[]).filter(k=>k>=p&&k<=c&&!f.has(k));return{strip:l,start:p,length:c-p+1,reverse:u,skip:S}};A(s,{heading:n("layout.ranges"),action:n("common.save"),content:()=>d`<p class="hint">${n("layout.ranges_hint")}</p>
        ${K(t,l=>l,o)}
        <div>
          ${w(n("layout.add_range"),i,{icon:"plus",disabled:t.length>=mn})}
        </div>`,submit:()=>r.request("segment/update",{id:e.id,ranges:t.map(a)})})}var St=class extends O{constructor(){super(...arguments);this.refusals=0}render(){let{bridge:e,light:t}=this,i=Ut(e,t),o=Si(e,i),a=Ti(o,i.pixels);return d`<section class="card">
      <h2>${n("layout.segments")}</h2>
      ${o.length?d`<pixelbridge-segment-bar editing .bridge=${e} .light=${t}>
            </pixelbridge-segment-bar>`:d`<p class="secondary">${n("layout.no_segments")}</p>`}
      <pixelbridge-segment-editor .bridge=${e} .light=${t}>
        ${a&&a.length>1&&!t.strip?w(n("layout.split"),()=>Ar(this,a),{icon:"view-column-outline"}):h}
      </pixelbridge-segment-editor>
      ${t.strip?j(`${t.id} ${this.refusals}`,this.options()):h}
    </section>`}options(){let{light:e}=this,t=o=>{let[a,l]=[n(`layout.option.${o}`),n(`layout.option.${o}_hint`)];return F(a,e[o]??!1,p=>this.change({[o]:p}),l)},i=(o,a)=>{let l=p=>this.change({[o]:p??a??0});return M(n(`layout.option.${o}`),e[o],l,{min:a})};return d`<fieldset class="stack" ?disabled=${e.source!=="runtime"}>
      ${t("reverse")} ${e.map?h:t("mirror")}
      ${e.map??e.matrix?h:d`<div class="fields">
                ${i("grouping",1)} ${i("spacing",0)} ${i("offset")}
              </div>
              <p class="hint">${n("layout.option.numbers_hint")}</p>`}
      <div class="row">
        <span class="grow"
          >${n("layout.ranges")}<br /><span class="hint">${this.ranges}</span></span
        >
        ${w(n("layout.edit_ranges"),()=>Br(this),{kind:"plain"})}
      </div>
    </fieldset>`}get ranges(){return this.light.ranges.map(({strip:t,start:i,length:o,reverse:a})=>{let l=[i,i+o-1],[p,c]=a?l.reverse():l;return n("layout.range_of",{first:p,last:c,strip:this.bridge.light(t)?.name??t})}).join(" · ")}async change(e){await this.bridge.attempt("segment/update",{id:this.light.id,...e})||this.refusals++}};St.styles=[y,x`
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
    `],m([b()],St.prototype,"refusals",2),St=m([v("pixelbridge-segments-card")],St);var qr={front:[0,1],side:[2,1]},hn={ArrowLeft:[-1,0],ArrowRight:[1,0],ArrowUp:[0,-1],ArrowDown:[0,1]},fn={PageUp:-1,PageDown:1},xs=.06,gn=.005,bn=.05,vn=24,Y,be,re=class extends J{constructor(){super(...arguments);this.places=[];this.guessed=new Set;this.movable=!1;this.side="front";T(this,Y,{left:0,top:0,width:1,height:1});T(this,be);this.grab=e=>{if(!this.movable||e.button!==0)return;let[t,i]=this.pointed(e);if(!(e.target instanceof HTMLButtonElement)){let[a,l]=this.axes,p=this.places.map(f=>f?Math.hypot(f[a]-t,f[l]-i):1/0),c=p.reduce((f,S)=>Math.min(f,S)),u=vn*g(this,Y).width/this.paper.clientWidth;if(this.row=c<=u?p.indexOf(c):void 0,e.pointerType==="touch")return}let o=this.flat(this.row);o&&(_(this,be,[o[0]-t,o[1]-i]),this.paper.setPointerCapture(e.pointerId))};this.drag=e=>{if(!g(this,be))return;let[t,i]=this.pointed(e);this.moveTo(t+g(this,be)[0],i+g(this,be)[1])};this.release=e=>{e.target===this.paper&&(_(this,be,void 0),this.requestUpdate("places"),this.paper.querySelector("button")?.focus({preventScroll:!0}))};this.step=e=>{let[t,i,o]=[this.flat(this.row),hn[e.key],fn[e.key]];if(!t||!(i??o))return;e.preventDefault();let a=e.shiftKey?bn:gn;i&&this.moveTo(t[0]+i[0]*a,t[1]+i[1]*a);let l=this.places.flatMap((p,c)=>p?[c]:[]);o&&(this.row=l[l.indexOf(this.row??0)+o]??this.row)}}get isSolid(){return this.places.some(e=>e?.[2])}get axes(){return qr[this.isSolid?this.side:"front"]}flat(e){let t=e===void 0?void 0:this.places[e],[i,o]=this.axes;return t?[t[i],t[o]]:void 0}willUpdate(e){if(this.backdrop)_(this,Y,{left:0,top:0,...this.backdrop});else if(!g(this,be)&&(e.has("places")||e.has("side"))){let[[t,i],[o,a]]=this.axes.map(l=>{let p=this.places.flatMap(f=>f?[f[l]]:[]),[c,u]=[Math.min,Math.max].map(f=>p.reduce((S,k)=>f(S,k),0));return[c-xs,u-c+2*xs]});_(this,Y,{left:t,top:o,width:i,height:a})}}render(){let{left:e,top:t,width:i,height:o}=g(this,Y);return d`<div class="stack">
      <div class="stage">
        <div
          class="paper"
          style="--aspect: ${i/o}"
          @pointerdown=${this.grab}
          @pointermove=${this.drag}
          @lostpointercapture=${this.release}
        >
          ${this.backdrop?d`<img alt="" src=${this.backdrop.url} />`:h}
          <svg
            viewBox="${e} ${t} ${i} ${o}"
            role="img"
            aria-label=${n("layout.drawing")}
          >
            ${this.dots()}
          </svg>
          ${this.movable?this.handle():h}
        </div>
      </div>
      ${this.movable?this.controls():h}
    </div>`}dots(){let[e,t]=this.axes,i=this.places.flatMap((f,S)=>f?[{at:`${f[e]} ${f[t]}`,isGuessed:this.guessed.has(S)}]:[]);if(!i.length)return Ke``;let{width:o,height:a}=g(this,Y),l=Math.max(o,a)*Math.max(Math.min(o,a)-2*xs,.02),p=X(Math.sqrt(l/i.length)/3,.003,this.backdrop?.012:.03),c=f=>f.map(({at:S})=>`M${S}h0`).join(""),u=c(i.filter(({isGuessed:f})=>f));return Ke`
      <polyline points=${i.map(({at:f})=>f).join(" ")} stroke-width=${p/5} />
      <path class="first" d=${c(i.slice(0,1))} stroke-width=${p*2.2} />
      <path class="dots" d=${c(i)} stroke-width=${p} />
      <path class="guessed" d=${u} stroke-width=${p*1.6} />
      <path class="hollow" d=${u} stroke-width=${p*.8} />`}handle(){let[e,{left:t,top:i,width:o,height:a}]=[this.flat(this.row),g(this,Y)];if(!e)return h;let l=n("layout.move_pixel",{pixel:this.row??0});return d`<button
      type="button"
      class="handle"
      aria-label=${l}
      aria-describedby="how"
      style="left: ${100*(e[0]-t)/o}%; top: ${100*(e[1]-i)/a}%"
      @keydown=${this.step}
    ></button>`}controls(){let e=Object.keys(qr).map(i=>({value:i,label:n(`layout.side.${i}`)})),t=i=>this.row=i??void 0;return d`<div class="fields">
        ${M(n("layout.pixel"),this.row,t,{min:0,max:this.places.length-1})}
        ${this.isSolid?q(n("layout.seen"),this.side,e,i=>this.side=i):h}
      </div>
      <p id="how" class="hint">${n("layout.how_to_move")}</p>`}pointed({clientX:e,clientY:t}){let{left:i,top:o,width:a}=this.paper.getBoundingClientRect(),l=g(this,Y).width/a;return[g(this,Y).left+(e-i)*l,g(this,Y).top+(t-o)*l]}moveTo(e,t){let[i,[o,a]]=[this.row??0,this.axes],{left:l,top:p,width:c,height:u}=g(this,Y),f=[...this.places[i]??[0,0,0]];f[o]=X(e,l,l+c),f[a]=X(t,p,p+u),E(this,"moved",{row:i,place:f})}};Y=new WeakMap,be=new WeakMap,re.styles=[y,x`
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
    `],m([R({attribute:!1})],re.prototype,"places",2),m([R({attribute:!1})],re.prototype,"guessed",2),m([R({attribute:!1})],re.prototype,"backdrop",2),m([R({type:Boolean})],re.prototype,"movable",2),m([b()],re.prototype,"row",2),m([b()],re.prototype,"side",2),m([G(".paper")],re.prototype,"paper",2),re=m([v("pixelbridge-map-drawing")],re);function Dr({width:s,height:r,levels:e},t){let i=new Float32Array(e.length);for(let p=0;p<e.length;p+=s){let c=0;for(let u=-t-1;u<t;u++)c+=e[p+Math.max(u,0)];for(let u=0;u<s;u++)c+=e[p+Math.min(u+t,s-1)],c-=e[p+Math.max(u-t-1,0)],i[p+u]=c}let[o,a]=[new Float32Array(e.length),new Float32Array(s)],l=(2*t+1)**-2;for(let p=-2*t;p<r;p++){let c=Math.min(Math.max(p+t,0),r-1)*s,u=Math.max(p-t,0)*s;for(let f=0;f<s;f++)a[f]+=i[c+f];if(!(p<0))for(let f=0;f<s;f++)o[p*s+f]=a[f]*l,a[f]-=i[u+f]}return o}function Ir(s){let[r,e]=[Dr(s,1),Dr(s,8)],t=new Int16Array(r.length);for(let i=0;i<t.length;i++)t[i]=r[i]-e[i];return{...s,levels:t}}function ws({levels:s}){let r=0;for(let e=0;e<s.length;e++)r+=s[e]*s[e];return r/s.length}function $s({width:s,levels:r},e){let t=[-s-1,-s,-s+1,-1,1,s-1,s,s+1],i=[];for(let o=s+1;o<r.length-s-1;o++){let a=r[o];a<e||a<=r[o-1]||a<=r[o-s]||t.every(l=>r[o+l]<=a)&&i.push({x:o%s,y:Math.floor(o/s),level:a})}return i.sort((o,a)=>a.level-o.level)}function jr({width:s,height:r,levels:e},t,i){if(!(t>=0&&i>=0&&t<s-1&&i<r-1))return 0;let o=t|0,a=i|0,l=a*s+o,p=e[l]+(e[l+1]-e[l])*(t-o),c=e[l+s]+(e[l+s+1]-e[l+s])*(t-o);return p+(c-p)*(i-a)}var ks=(s,r)=>[...s].sort((e,t)=>e-t)[Math.floor((s.length-1)*r)]??0;var _s={x:0,y:0,turn:0,zoom:0},Wt=14,yn=250,xn=3,Ur=12,wn=.25,$n=[1,.5,.25],kn=8;function qi(s,r,e,t){let i=e-s.width/2,o=t-s.height/2;return jr(s,e+r.x+i*r.zoom-o*r.turn,t+r.y+o*r.zoom+i*r.turn)}function _n(s,r,{x:e,y:t,turn:i,zoom:o}){let a={x:-e,y:-t,turn:-i,zoom:-o},l=0;for(let p of s)l+=Math.max(qi(r,a,p.x,p.y),0);return l}function*Kr(s,r){let e=s[r],t=Math.max(Ur,($s(e,Ur).at(0)?.level??0)/5);for(let i of[1,-1]){let o=_s;for(let a=r+i;a>=0&&a<s.length;a+=i){let l=$s(s[a],t).slice(0,yn);l.length>=xn&&(o=Sn(l,e,o)),yield[a,o]}}}function Sn(s,r,e){let t={motion:e,fit:0},i=l=>{let p=((l.x-e.x)**2+(l.y-e.y)**2)/Wt**2,c=_n(s,r,l)*(1-wn*p);c>t.fit&&(t={motion:l,fit:c})};for(let l=-Wt;l<=Wt;l++)for(let p=-Wt;p<=Wt;p++)i({...e,x:e.x+p,y:e.y+l});let o=2/Math.max(r.width,r.height),a=[["x",1],["y",1],["turn",o],["zoom",o]];for(let l of $n)for(let p=0,c;p<kn&&t!==c;p++){c=t;for(let[u,f]of a){let{motion:S}=t;for(let k of[1,-1])i({...S,[u]:S[u]+k*l*f})}}return t.motion}var Tn=4,Rn=.3,En=2,On=2,Ss=class{constructor(r,e){this.pairs=r;this.rows=e;this.strength=0;this.#e=new Float32Array(r.length),this.#t=new Float32Array(r.length)}#e;#t;rowAt(r,e){let{pairs:t,rows:i}=this,[o,a,l,p,c,u]=[0,0,0,0,1/0,0];for(let D=0;D<t.length;D++){let Z=t[D],ee=qi(Z[0].frame,Z[0].motion,r,e),Ee=qi(Z[1].frame,Z[1].motion,r,e),jt=Math.abs(ee-Ee);if(jt<Tn&&++a>1)return;jt<c&&([c,u]=[jt,D]),ee>Ee&&(o|=1<<D),l+=this.#e[D]=Math.max(ee,Ee),p+=this.#t[D]=Math.min(ee,Ee)}let[f,S]=[(l-p)/t.length,(l+p)/t.length/2],k=c<f*Rn?o^1<<u:o,N=i.get(o)??i.get(k);if(N===void 0||l<=0)return;let I=this.#e.filter(D=>D<S).length+this.#t.filter(D=>D>S).length;return this.strength=f**2,I>En?void 0:N}};async function Gr(s,r,e){let{width:t,height:i}=s[0][0].frame,o=new Ss(s,r),a=new Map;for(let p=0;p<i;p++){for(let c=0;c<t;c++){let u=o.rowAt(c,p);u!==void 0&&a.set(p*t+c,{row:u,strength:o.strength})}await e()}let l=new Map;for(let[p,c]of a){let u=[{at:p,...c}],f={x:0,y:0,strength:0};a.delete(p);for(let{at:I,strength:D}of u){f.x+=I%t*D,f.y+=Math.floor(I/t)*D,f.strength+=D;for(let Z of[I-t,I,I+t].flatMap(ee=>[ee-1,ee,ee+1])){let ee=a.get(Z);ee?.row===c.row&&a.delete(Z)&&u.push({at:Z,...ee})}}let{x:S,y:k,strength:N}=f;u.length>=On&&N>(l.get(c.row)?.strength??0)&&l.set(c.row,{x:S/N,y:k/N,strength:N})}return l}var Mn=3,Cn=.4,Ln=3,zr=([s,r],[e,t])=>Math.hypot(r.x-t.x,r.y-t.y)/Math.abs(s-e),Vr=s=>ks(s.map(([,{strength:r}])=>r),.5);function Hr(s){let r=[...s].sort(([l],[p])=>l-p),e=r.slice(1).map((l,p)=>zr(l,r[p])),t=ks(e,.75)*Mn,i=[];r.forEach((l,p)=>{(p===0||e[p-1]>t)&&i.push([]),i.at(-1)?.push(l)});let o=Vr(r),a=(l,p)=>{let[c,u]=[p?i[p-1].at(-1):void 0,i.at(p+1)?.[0]];return!(l.length===1&&c&&u&&zr(c,u)<=t)&&Vr(l)>=o*Cn};return new Map(i.filter(a).flat())}function Wr(s,r,{width:e,height:t}){let i=[...s].sort(([a],[l])=>a-l),o=1;return Array.from({length:r},(a,l)=>{let p=s.get(l);if(p)return{x:p.x,y:p.y,isGuessed:!1};for(;o<i.length-1&&i[o][0]<l;)o++;let[[c,u],[f,S]]=[i[o-1],i[o]],[k,N]=l<c?[c,c]:[f,r-1-f],I=l>c&&l<f?1:Math.min(Ln/N,1),D=(k+(l-k)*I-c)/(f-c);return{x:X(u.x+(S.x-u.x)*D,0,e-1),y:X(u.y+(S.y-u.y)*D,0,t-1),isGuessed:!0}})}var ue=class extends Error{constructor(e){super(e);this.reason=e}},Pn=.2,Nn=.6,Fn=5,An=.05,Ts=s=>2+2*s.bits,Di=s=>(Ts(s)+.5)*s.slot+An;function Bn(s,r){let e=s.seconds-Di(r);if(!(e>=0))throw new ue("too_short");let t=Math.min(1+2*Math.round(e/Di(r)+.3),Fn);return[.5,0,1,.25,.75].slice(0,t).map(i=>i*e)}async function Xr(s,r,e){let t=new Map(r.words.flatMap((l,p)=>l===null?[]:[[l,p]])),i,o=()=>i?.sightings.size??0,a=0;for(let[l,p]of Bn(s,r).entries()){let c=(l?(1-a)/2:.85)/2/(Ts(r)+1),u=()=>e.progress(a+=c);for(let f of[p,p+r.slot/2]){for await(let S of qn({footage:s,code:r,rows:t,watcher:e,from:f,advance:u}))if(S.sightings.size>o()&&(i=S),o()===t.size)break;if(o()===t.size)break}if(o()>=t.size*Nn)break}if(!i||o()<Math.max(t.size*Pn,2))throw new ue("no_sequence");return{places:Wr(i.sightings,r.words.length,i.size),at:i.at}}async function*qn(s){let{footage:r,code:e,rows:t,watcher:i,from:o,advance:a}=s,l=Ts(e),p=[],c=[];for(let k=0;k<=l;k++){let N=await r.frameAt(o+k*e.slot);p.push(Ir(N)),c.push(ws(N)),a(),await i.pause()}let[{width:u,height:f}]=p,S=new Set([Jr(c),Jr(p.map(ws))]);for(let k of S){let N=p.map(()=>_s),I=async()=>{let D=Ee=>({frame:p[Ee],motion:N[Ee]}),Z=Array.from({length:e.bits},(Ee,jt)=>{let er=(k+2+2*jt)%l;return[D(er),D(er+1)]});return{sightings:Hr(await Gr(Z,t,i.pause)),at:o+k*e.slot,size:{width:u,height:f}}};yield await I();for(let[D,Z]of Kr(p,k))N[D]=Z,await i.pause();yield await I()}}function Jr(s){let r=s.slice(1).map((e,t)=>s[t]/(e+1));return r.indexOf(Math.max(...r))}var Oe=s=>s.ranges.reduce((r,{length:e})=>r+e,0);function Jt(s){let r=s.some(i=>i?.[2]),e=s.reduce((i,o)=>Math.max(i,o?.[1]??0),0),t=s.find(i=>i)??[0,0,0];return s.map(i=>{let[o,a,l]=t=i??t;return(r?[o,l,e-a]:[o,a]).map(c=>Math.round(c*1e3*100)/100)})}function Yr(s){let r=Jt(s);return`${[["pixel","x","y","z"].slice(0,1+r[0].length),...r.map((t,i)=>[i,...t])].join(`
`)}
`}function Xt(s){let r=Array.isArray(s?.rings)&&s.rings.length===1;return(s?.view??(r?"around":"front"))==="around"}var Yt=s=>({view:s?"around":"front"});var Dn=960,In=3e4,Ii=class{constructor(r){this.signal=r;this.#e=Object.assign(document.createElement("video"),{muted:!0,playsInline:!0,preload:"auto"});this.canvas=document.createElement("canvas")}#e;get seconds(){return this.#e.duration}async open(r){let e=this.#e;e.src=URL.createObjectURL(r),e.load(),await this.#i("loadedmetadata"),Number.isFinite(e.duration)||await this.#t(Number.MAX_SAFE_INTEGER);let{videoWidth:t,videoHeight:i}=e;if(!t||!Number.isFinite(e.duration))throw new ue("unreadable");let o=Math.min(Dn/Math.max(t,i),1);this.canvas.width=Math.ceil(t*o),this.canvas.height=Math.ceil(i*o)}close(){URL.revokeObjectURL(this.#e.src),this.#e.removeAttribute("src"),this.#e.load()}async frameAt(r){await this.#t(r);let{width:e,height:t}=this.canvas,i=this.canvas.getContext("2d",{willReadFrequently:!0});if(!i)throw new ue("unreadable");i.imageSmoothingQuality="high",i.drawImage(this.#e,0,0,e,t);let{data:o}=i.getImageData(0,0,e,t),a=new Uint8Array(e*t);for(let l=0;l<a.length;l++)a[l]=o[4*l]+2*o[4*l+1]+o[4*l+2]>>2;return{width:e,height:t,levels:a}}#t(r){return this.#e.currentTime=r,this.#i("seeked")}#i(r){let e=new AbortController,t={signal:e.signal};return new Promise((i,o)=>{let a=()=>o(new ue("unreadable"));this.signal.throwIfAborted(),this.#e.addEventListener(r,()=>i(),t),this.#e.addEventListener("error",a,t),this.signal.addEventListener("abort",a,t),AbortSignal.timeout(In).addEventListener("abort",a,t)}).finally(()=>e.abort())}};var jn=30;async function Qr(s,r,e,t){let i=performance.now();async function o(){performance.now()-i<jn||(await new Promise(l=>setTimeout(l)),i=performance.now(),t.throwIfAborted())}let a=new Ii(t);try{await a.open(s);let{places:l,at:p}=await Xr(a,r,{progress:e,pause:o}),{width:c,height:u}=await a.frameAt(p),f=Math.max(c,u),S=k=>r.words[k]!==null;return{places:l.map(({x:k,y:N},I)=>S(I)?[(k+.5)/f,(N+.5)/f,0]:null),guessed:new Set([...l.keys()].filter(k=>l[k].isGuessed&&S(k))),backdrop:{url:a.canvas.toDataURL("image/jpeg"),width:c/f,height:u/f}}}finally{a.close()}}var Zr="filming",Un=3,Kn=.4,ae=class extends O{constructor(){super(...arguments);this.brightness=64;this.progress=0;this.start=()=>{this.bridge.attempt("map/film",{light:this.light.id,brightness:this.brightness})};this.stop=()=>{this.bridge.attempt("pixels/clear",{id:Zr})}}get isFlashing(){return this.bridge.stateOf(this.light)?.overlays.includes(Zr)??!1}get seconds(){return Math.ceil(Di(this.code))+Un}disconnectedCallback(){super.disconnectedCallback(),this.search?.abort(),this.isFlashing&&this.stop()}willUpdate(){Oe(this.light)!==this.code.words.length&&E(this,"closed")}render(){let e=this.filmed?this.review(this.filmed):this.search?this.wait():this.guide();return d`<div class="stack">
      <h2 tabindex="-1">${n("filming.title")}</h2>
      ${e}
    </div>`}updated(e){(e.has("code")||e.has("search")||e.has("filmed")&&!this.filmed)&&(this.renderRoot.querySelector("h2")?.focus({preventScroll:!0}),requestAnimationFrame(()=>this.scrollIntoView({block:"nearest"})))}guide(){let{seconds:e,isFlashing:t}=this,i=({detail:o})=>{this.brightness=o,this.isFlashing&&this.start()};return d`${this.trouble?$("error",n(`filming.bad.${this.trouble}`,{seconds:e})):h}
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
              ${pe(n("filming.choose"),([o])=>this.read(o),{accept:"video/*",icon:"video-outline",kind:t?"primary":void 0})}
            </div>
          </div>
        </li>
      </ol>
      <div class="row end">
        ${w(n("common.cancel"),()=>E(this,"closed"),{kind:"plain"})}
      </div>`}wait(){return d`<label class="stack">
        ${n("filming.searching")}<progress .value=${this.progress}></progress>
      </label>
      <div class="row end">
        ${w(n("common.cancel"),()=>this.search?.abort(),{kind:"plain"})}
      </div>`}review({places:e,guessed:t,backdrop:i}){let o=e.filter(Boolean).length,a=n("filming.found",{found:o-t.size,pixels:o}),l=({detail:{row:c,place:u}})=>{this.filmed={places:e.with(c,u),guessed:t,backdrop:i}},p=async()=>{let c={light:this.light.id,map:Jt(e)};await this.bridge.attempt("map/set",c)&&E(this,"closed")};return d`${t.size?$("info",`${a} ${n("filming.guessed",{count:t.size})}`):$("success",a)}
      ${t.size>o*Kn?$("warning",n("filming.few")):h}
      <pixelbridge-map-drawing
        movable
        .places=${e}
        .guessed=${t}
        .backdrop=${i}
        @moved=${l}
      ></pixelbridge-map-drawing>
      <div class="row wrap end">
        ${w(n("filming.again"),()=>this.filmed=void 0,{kind:"plain"})}
        ${w(n("filming.save"),p,{kind:"primary"})}
      </div>`}async read(e){this.isFlashing&&this.stop();let{signal:t}=this.search=new AbortController;this.trouble=void 0,this.progress=0;try{this.filmed=await Qr(e,this.code,i=>this.progress=i,t)}catch(i){t.aborted||(this.trouble=i instanceof ue?i.reason:"unreadable")}finally{this.search=void 0}}};ae.styles=[y,x`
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
    `],m([R({attribute:!1})],ae.prototype,"code",2),m([b()],ae.prototype,"brightness",2),m([b()],ae.prototype,"search",2),m([b()],ae.prototype,"progress",2),m([b()],ae.prototype,"trouble",2),m([b()],ae.prototype,"filmed",2),ae=m([v("pixelbridge-filming")],ae);var Gn=({width:s,height:r,rotation:e})=>e%180?[r,s]:[s,r];function eo(s,r){let{width:e,height:t}=r,i=r.vertical?t:e,o=Math.floor(s/i),a=r.serpentine&&o%2?i-1-s%i:s%i,[l,p]=r.vertical?[o,a]:[a,o];r.start.endsWith("right")&&(l=e-1-l),r.start.startsWith("bottom")&&(p=t-1-p);for(let c=0;c<r.rotation;c+=90)[l,p,e,t]=[p,e-1-l,t,e];return[l,p]}var Rs=({across:s,down:r,width:e,height:t})=>s*r*e*t;function to(s){let r={width:s.across,height:s.down,rotation:0,start:s.chain_start,serpentine:s.chain_serpentine,vertical:s.chain_vertical},[e,t]=Gn(s),i=Math.max(e*s.across,t*s.down,2)-1;return Array.from({length:Rs(s)},(o,a)=>{let l=Math.floor(a/(e*t)),[p,c]=eo(l,r),u=Math.floor(l/(r.vertical?r.height:r.width))%2,[f,S]=eo(a%(e*t),s);return u&&r.serpentine&&s.turn_back&&([f,S]=[e-1-f,t-1-S]),[(p*e+f)/i,(c*t+S)/i,0]})}var zn=["top_left","top_right","bottom_left","bottom_right"],Vn=["0","90","180","270"],Hn={serpentine:!0,start:"top_left",vertical:!1,rotation:0,across:1,down:1,chain_start:"top_left",chain_serpentine:!1,chain_vertical:!1,turn_back:!1};function Wn(s){let r=Math.floor(Math.sqrt(s));for(;s%r;)r--;return{width:s/r,height:r}}function Jn({width:s,height:r,serpentine:e,start:t,vertical:i,rotation:o}){return{width:s,height:r,serpentine:e,start:t,vertical:i,rotation:o}}function Xn(s,r){let e=(u,f)=>Object.assign(s,{[u]:f}),t=u=>n(`layout.grid.${u}`),i=u=>M(t(u),s[u],f=>e(u,f),{min:1,required:!0}),o=u=>F(t(u),s[u],f=>e(u,f)),a=zn.map(u=>({value:u,label:n(`layout.corner.${u}`)})),l=u=>q(t(u),s[u],a,f=>e(u,f)),p=Vn.map(u=>({value:u,label:`${u}°`})),c=u=>e("rotation",Number(u));return d`${r?d`<h3>${n("layout.each_panel")}</h3>`:h}
    <div class="fields">
      ${i("width")} ${i("height")} ${l("start")}
      ${q(t("rotation"),String(s.rotation),p,c)}
    </div>
    ${o("vertical")} ${o("serpentine")}
    ${r?d`<h3>${n("layout.the_wall")}</h3>
            <div class="fields">${i("across")} ${i("down")}</div>
            ${l("chain_start")} ${o("chain_vertical")} ${o("chain_serpentine")}
            ${s.chain_serpentine?o("turn_back"):h}`:h}`}function Es(s,r,e){let{bridge:t,light:i}=s,o=Oe(i),a=new Set(i.ranges.flatMap(({strip:u,start:f,length:S,skip:k})=>k.filter(N=>N>=f&&N<f+S).map(N=>`${u} ${N}`))).size,l={...Hn,...Wn(o),...i.matrix,...r?.panels,...e?{}:{across:1,down:1}},p=()=>{let u=Rs(l);return u===o||u===o-a?d`<pixelbridge-map-drawing style="--tallest: 130px" .places=${to(l)}>
        </pixelbridge-map-drawing>`:$("warning",n("layout.misfit",{needed:u,pixels:o}))},c=()=>!e&&i.strip&&i.source==="runtime"?t.request("segment/update",{id:i.id,matrix:Jn(l),map:null}):t.request("map/set",{light:i.id,map:{panels:l}});return A(s,{heading:n(e?"layout.shape.panels":"layout.shape.matrix"),action:n("common.save"),content:()=>d`<div style="display: grid; align-items: center; height: 154px">${p()}</div>
        ${Xn(l,e)}`,submit:c})}var Yn=1048576,io={auto:void 0,y:"y",minus_y:"-y",z:"z",minus_z:"-z"};function Ui(s,r,e,t){let{bridge:i,light:o}=s,a=()=>i.request("map/set",{light:o.id,map:t()});A(s,{heading:r,action:n("common.save"),content:e,submit:a})}var ji=class{constructor(r){this.clockwise=r?.clockwise!==!1,this.rotation=Number(r?.rotation??0),r?.view&&(this.wraps=Xt(r))}get keys(){let{clockwise:r,rotation:e,wraps:t}=this;return{clockwise:r,rotation:e,...t===void 0?{}:Yt(t)}}fields(r){let e=i=>this.rotation=i,t=Xt({...r,...this.keys});return d`
      ${M(n("layout.angle"),this.rotation,e,{min:-360,max:360,step:"any"})}
      ${F(n("layout.clockwise"),this.clockwise,i=>this.clockwise=i)}
      ${F(n("layout.wraps"),t,i=>this.wraps=i,n("layout.wraps_hint"))}
    `}};function so(s,r){let e=Oe(s.light),t=new ji(r?.rings?r:null),i=(r?.rings??[e]).join(", "),o=()=>i.split(/[\s,;+]+/).filter(Boolean).map(Number),a=p=>i=p,l=()=>d`${B(n("layout.ring_sizes"),i,a,{required:!0,maxlength:1500})}
      <p class="hint">${n("layout.ring_sizes_hint",{pixels:e})}</p>
      ${t.fields({rings:o()})}`;Ui(s,n("layout.shape.rings"),l,()=>{if(!o().every(Number.isInteger))throw new z("invalid_value",n("layout.ring_sizes_wrong"));return{rings:o(),...t.keys}})}function ro(s,r){let e=r?.cone,t=new ji(e?r:null),i=e?.strings?"strings":"turns",o=e?.strings??e?.turns??8,a=e?.height??1.5,l=e?.start??"bottom",p=["turns","strings"].map(k=>({value:k,label:n(`layout.hung.${k}`)})),c=["bottom","top"].map(k=>({value:k,label:n(`layout.end.${k}`)})),u={min:.1,step:"any",required:!0},f=()=>d`${q(n("layout.hanging"),i,p,k=>i=k)}
      <div class="fields">
        ${M(n(`layout.count.${i}`),o,k=>o=k,u)}
        ${q(n("layout.grid.start"),l,c,k=>l=k)}
      </div>
      ${M(n("layout.cone_height"),a,k=>a=k,u)}
      ${t.fields({})}`,S=()=>({cone:{[i]:o,height:a,start:l},...t.keys});Ui(s,n("layout.shape.cone"),f,S)}async function oo(s,r){if(r.size>Yn)return V(n("layout.file_too_large",{name:r.name}));let e=await vt(r);if(/"map"\s*:/i.test(e))return Qn(s,r.name,e);let t="auto",i=!1,o=Object.keys(io).map(l=>({value:l,label:n(`layout.up.${l}`)})),a=()=>d`${q(n("layout.upwards"),t,o,l=>t=l)}
      <p class="hint">${n("layout.upwards_hint")}</p>
      ${F(n("layout.wraps"),i,l=>i=l,n("layout.wraps_hint"))}`;Ui(s,r.name,a,()=>({text:e,up:io[t],...Yt(i)}))}function Qn(s,r,e){let t=null;Ui(s,r,()=>d`${M(n("layout.grid.width"),t,o=>t=o,{min:1})}
      <p class="hint">${n("layout.ledmap_width_hint")}</p>`,()=>({text:e,width:t}))}var Zn=["points","rings","cone"],Me,ve=class extends O{constructor(){super(...arguments);T(this,Me);this.dropDraft=()=>{this.draft=void 0,this.focusHeading()};this.startFilming=async()=>{this.code=await this.bridge.attempt("map/code",{light:this.light.id})};this.stopFilming=()=>{this.code=void 0,this.focusHeading()};this.askToRemove=async()=>{let{bridge:e,light:t}=this;await A(this,{heading:n("layout.remove_shape",{name:t.name}),action:n("layout.remove"),danger:!0,content:()=>d`<p>${n("common.cannot_undo")}</p>`,submit:()=>t.map?e.request("map/set",{light:t.id,map:null}):e.request("segment/update",{id:t.id,matrix:null})})&&await this.focusHeading()}}willUpdate(){let{map:e,matrix:t,ranges:i,reverse:o}=this.light,{online:a}=this.bridge.data,l=JSON.stringify([e,t,i,o,a]);l!==g(this,Me)&&(_(this,Me,l),a&&this.load(l)),this.draft?.length!==Oe(this.light)&&(this.draft=void 0)}async load(e=g(this,Me)){try{let t=await this.bridge.request("map/get",{light:this.light.id});e===g(this,Me)&&([this.map,this.trouble]=[t,void 0])}catch(t){e===g(this,Me)&&(this.trouble=C(t).message)}}get kind(){let{map:e,matrix:t}=this.light,i=this.map?.keys?.panels,o=i?.across===1&&(i.down??1)===1;return e&&!o?e.kind:e??t?"matrix":"line"}get source(){let{map:e,matrix:t,strip:i,source:o}=this.light;return e?.source??(t?i?o:"config":void 0)}render(){let{bridge:e,light:t,code:i,map:o,kind:a}=this;if(i)return d`<pixelbridge-filming
        class="card"
        .bridge=${e}
        .light=${t}
        .code=${i}
        @closed=${this.stopFilming}
      ></pixelbridge-filming>`;let l={width:t.width,height:t.height};return d`<section class="card">
      <h2 tabindex="-1">${n("layout.shape_of",{name:t.name})}</h2>
      <p class="secondary">
        ${U(`layout.is.${a}`)?n(`layout.is.${a}`,l):h}
        ${this.source==="config"?n("layout.from_config"):h}
      </p>
      ${this.trouble?$("warning",this.trouble):h}
      ${o&&a!=="line"?this.drawing(o):h}
      ${o&&!this.draft?this.choices(o):h}
    </section>`}drawing(e){let t=this.draft??e.places,i=({detail:{row:l,place:p}})=>{this.draft=t.with(l,p)},o=async()=>{let l={points:Jt(t),...Yt(Xt(e.keys))};await this.bridge.attempt("map/set",{light:this.light.id,map:l})&&(await this.load(),this.dropDraft())},a=()=>Ei(`${this.light.id}.csv`,Yr(t),"text/csv");return d`<pixelbridge-map-drawing
        .places=${t}
        ?movable=${Zn.includes(this.kind)}
        @moved=${i}
      ></pixelbridge-map-drawing>
      <div class="row wrap end">
        ${this.draft?d`${w(n("layout.discard"),this.dropDraft,{kind:"plain"})}
              ${w(n("common.save"),o,{kind:"primary"})}`:d`${w(n("layout.download"),a,{kind:"plain",icon:"download"})}
              ${this.source==="runtime"?w(n("layout.remove"),this.askToRemove,{kind:"danger"}):h}`}
      </div>`}choices({keys:e}){let t=(o,a,l)=>w(n(`layout.shape.${o}`),l,{icon:a});return d`<h3>${n(this.kind==="line"?"layout.give_shape":"layout.change_shape")}</h3>
      <div class="choices">
        ${t("matrix","grid",()=>Es(this,e,!1))}
        ${t("panels","view-grid-outline",()=>Es(this,e,!0))}
        ${t("rings","circle-double",()=>so(this,e))}
        ${t("cone","pine-tree",()=>ro(this,e))}
        ${pe(n("layout.shape.file"),([o])=>oo(this,o),{accept:".csv,.tsv,.txt,.json,text/*"})}
        ${t("film","cellphone",this.startFilming)}
      </div>
      <p class="hint">${n("layout.choices_hint")}</p>`}async focusHeading(){await this.updateComplete,this.renderRoot.querySelector("h2")?.focus()}};Me=new WeakMap,ve.styles=[y,x`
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
    `],m([b()],ve.prototype,"map",2),m([b()],ve.prototype,"trouble",2),m([b()],ve.prototype,"draft",2),m([b()],ve.prototype,"code",2),ve=m([v("pixelbridge-shape-card")],ve);var Qt=class extends O{render(){let{bridge:r,light:e}=this;return d`<div class="columns">
      <pixelbridge-segments-card .bridge=${r} .light=${e}></pixelbridge-segments-card>
      ${j(e.id,d`<pixelbridge-shape-card .bridge=${r} .light=${e}></pixelbridge-shape-card>`)}
    </div>`}};Qt.styles=y,Qt=m([v("pixelbridge-layout-page")],Qt);var Zt=s=>s.toLowerCase().toUpperCase().replace(/[\s_-]/g,""),Ce=(s,r)=>s.find(e=>Zt(e.name)===Zt(r));function Ki(s,r){let e=1;for(;Ce(s,n(r,{number:e}));)e++;return n(r,{number:e})}function Tt(s,r){let e=s.find(t=>t.id===r);if(!e)throw new z("gone",n("looks.gone"));return e.name}var Os=(s,r)=>!!s.strip&&s.ranges.every(({strip:e})=>r.includes(e)),Ms=(s,r)=>s.data.lights.filter(e=>r.includes(e.id)&&!Os(e,r));function Cs(s,r){return!r||s.strips.every(({id:t})=>r.includes(t))?n("looks.all_lights"):Ms(s,r).map(({name:t})=>t).join(", ")||n("looks.no_lights")}async function Gi(s,r,e){let t=e.lights&&Ms(s,e.lights).map(({id:a})=>a);if(t?.length===0)throw new z("no_lights",n("looks.choose_a_light"));let i=e.transition??void 0,o=e.transition_style??void 0;await s.request("look/save",{name:r,lights:t,transition:i,transition_style:o})}var Rt=class extends P{constructor(){super(...arguments);this.change=e=>{Object.assign(this.options,e),this.requestUpdate()}}render(){let{bridge:e,options:t}=this,i=t.lights??e.strips.map(({id:o})=>o);return d`<div class="stack">
      ${e.data.lights.length>1||!Ms(e,i).length?d`<fieldset>
              <legend class="hint">${n("looks.which_lights")}</legend>
              <div class="row wrap">
                ${e.data.lights.map(o=>this.checkbox(o,i))}
              </div>
            </fieldset>`:h}
      ${e.data.info?.transition_styles?d`<div class="fields">${Ri(e,t,this.change)}</div>`:h}
    </div>`}checkbox(e,t){let{bridge:i}=this,o=t.includes(e.id)||Os(e,t),a=()=>{let l=i.data.lights.filter(u=>t.includes(u.id)||Os(u,t)),p=(u,{id:f})=>u.ranges.some(({strip:S})=>S===f),c=l.filter(u=>u!==e&&!p(e,u)&&!p(u,e));this.change({lights:(o?c:[...l,e]).map(({id:u})=>u)})};return d`<label class="row">
      <input type="checkbox" .checked=${cr(o)} @change=${a} />
      <span class="ellipsis">${e.name}</span>
    </label>`}};Rt.styles=[y,x`
      fieldset {
        min-width: 0;
        margin: 0;
        padding: 0;
        border: 0;
      }
      legend {
        padding: 0 0 4px;
      }
      fieldset > div {
        max-height: 176px;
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
    `],m([R({attribute:!1})],Rt.prototype,"options",2),Rt=m([v("pixelbridge-look-options")],Rt);function Ls(s,r,e={...r}){let{bridge:t}=s;return A(s,{heading:n("looks.replace_named",{name:r.name}),action:n("looks.replace"),content:()=>d`<p>${n("looks.replace_text")}</p>
        <pixelbridge-look-options
          .bridge=${t}
          .options=${e}
        ></pixelbridge-look-options>`,submit:()=>Gi(t,Tt(t.data.looks,r.id),e)})}function no(s,{id:r,name:e}){let{bridge:t}=s;return Er(s,n("looks.rename_named",{name:e}),e,i=>t.request("look/rename",{look:Tt(t.data.looks,r),name:i}))}function ao(s,{id:r,name:e}){let{bridge:t}=s,i=t.data.playlists.filter(({steps:a})=>a.some(({look:l})=>l===r));if(!i.length)return ce(s,e,()=>t.request("look/delete",{look:Tt(t.data.looks,r)}),n("looks.delete_text"));let o=i.map(a=>a.name).join(", ");return A(s,{heading:n("looks.in_use",{name:e}),action:n("looks.open_playlists"),content:()=>d`<p>${n("looks.in_use_text",{count:i.length,playlists:o})}</p>`,submit:()=>te(`/pixelbridge/playlists${location.search}`)})}var ea=12,ei=(s,r)=>s.filter(({name:e})=>Zt(e).includes(Zt(r)));function zi(s,r,e){return s.length<=ea&&!r?h:d`${B(n("looks.search"),r,e,{type:"search"})}
  ${ei(s,r).length?h:d`<p class="empty">${n("looks.no_match")}</p>`}`}var Et,ye=class extends O{constructor(){super(...arguments);this.name="";this.options={};this.words="";T(this,Et,!1);this.save=async e=>{if(e.preventDefault(),g(this,Et))return;let t=this.name.trim()||this.suggestedName,i=Ce(this.bridge.data.looks,t);this.error=void 0,_(this,Et,!0);try{if(!i)await Gi(this.bridge,t,this.options);else if(!await Ls(this,i,{...i,...this.options}))return;this.name=this.words="",V(n("looks.saved",{name:i?.name??t}))}catch(o){this.error=C(o).message}finally{_(this,Et,!1)}};this.tile=e=>{let{bridge:t}=this,i={name:e.name},o=Cs(t,e.lights);return d`<li>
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
        ${L("content-save-edit-outline",n("looks.update_named",i),()=>Ls(this,e))}
        ${L("pencil-outline",n("looks.rename_named",i),()=>no(this,e))}
        ${L("delete-outline",n("looks.delete_named",i),()=>ao(this,e))}
      </div>
    </li>`}}render(){let{looks:e}=this.bridge.data;return d`<div class="stack">
      ${this.form()}
      <section class="card">
        <h2>${n("looks.saved_heading")}</h2>
        ${zi(e,this.words,t=>this.words=t)}
        ${e.length?d`<ul>
                ${K(ei(e,this.words),({id:t})=>t,this.tile)}
              </ul>`:d`<p class="empty">${n("looks.empty")}</p>`}
      </section>
    </div>`}get suggestedName(){return Ki(this.bridge.data.looks,"looks.numbered")}form(){let{bridge:e}=this,t=e.data.lights.length>1||e.data.info?.transition_styles;return d`<form class="card" @submit=${this.save}>
      <h2>${n("looks.save_heading")}</h2>
      <div class="row name">
        ${B(n("common.name"),this.name,i=>this.name=i,{placeholder:this.suggestedName})}
        <button class="button primary">${n("common.save")}</button>
      </div>
      <details ?hidden=${!t} @toggle=${()=>this.requestUpdate()}>
        <summary class="ellipsis">
          ${n("looks.options")}
          <span class="hint">${Cs(e,this.options.lights)}</span>
        </summary>
        <pixelbridge-look-options .bridge=${e} .options=${this.options}>
        </pixelbridge-look-options>
      </details>
      ${this.error?$("error",this.error):h}
    </form>`}};Et=new WeakMap,ye.styles=[y,x`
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
    `],m([b()],ye.prototype,"name",2),m([b()],ye.prototype,"options",2),m([b()],ye.prototype,"words",2),m([b()],ye.prototype,"error",2),ye=m([v("pixelbridge-looks-page")],ye);var Ps={min:-500,max:5e3},lo=20,Ns={id:"delay_test",effect:"Beat Pulse",duration:180},Ye=class extends O{constructor(){super(...arguments);this.stopTest=()=>this.bridge.attempt("alert/clear",{id:Ns.id})}disconnectedCallback(){super.disconnectedCallback(),this.isTesting&&this.bridge.data.online&&this.stopTest()}get isTesting(){let{bridge:e}=this;return e.data.lights.some(t=>e.stateOf(t)?.overlays.includes(Ns.id))}get delayMs(){return this.asked??this.sound.delay_ms}render(){let{light:e,isTesting:t}=this,i=(a,l)=>w(a,()=>this.set(this.delayMs+l),{icon:l>0?"plus":"minus"}),o=()=>this.bridge.attempt("alert/show",{light:e.id,...Ns});return d`<section class="card">
      <h2>${n("music.delay")}</h2>
      <p class="secondary">${n("music.delay_text")}</p>
      ${w(t?n("music.stop_test"):n("music.start_test",{light:e.name}),t?this.stopTest:o,{kind:"primary",disabled:!t&&!this.sound.listening})}
      ${M(n("music.delay_ms"),this.delayMs,a=>a!==null&&this.set(a),{...Ps,required:!0})}
      <div class="row wrap nudges">
        ${i(n("music.too_late"),-lo)} ${i(n("music.too_early"),lo)}
      </div>
    </section>`}async set(e){let t=this.asked=X(e,Ps.min,Ps.max);await this.bridge.attempt("audio/configure",{delay_ms:t}),this.asked===t&&(this.asked=void 0)}};Ye.styles=[y,x`
      .primary {
        align-self: start;
        overflow-wrap: anywhere;
      }
      .nudges .button {
        flex: 1 0 auto;
      }
    `],m([R({attribute:!1})],Ye.prototype,"sound",2),m([b()],Ye.prototype,"asked",2),Ye=m([v("pixelbridge-music-delay")],Ye);var Vi={level:0,bands:Array(8).fill(0),bpm:null,beats:null},Hi=[0,1,2,3],Qe,ti,Le=class extends P{constructor(){super(...arguments);this.reading=Vi;this.isTooOld=!1;T(this,Qe);T(this,ti);this.follow=()=>{let{hass:e,address:t,data:i}=this.bridge;if(this.isConnected&&i.online&&!document.hidden){let o={type:"pixelbridge/meters",...t};g(this,Qe)??_(this,Qe,vi(e.connection,o,this.hear,()=>this.hear(Vi)))}else g(this,Qe)&&(g(this,Qe).call(this),_(this,Qe,void 0),this.hear(Vi))};this.hear=e=>{this.isTooOld="unsupported"in e;let{bpm:t,beats:i}=this.reading="unsupported"in e?Vi:e;clearTimeout(g(this,ti));let o=t&&i!==null?Math.floor(i)%Hi.length:void 0;if(o!==void 0&&(o+1)%Hi.length===this.beat||(this.beat=o),o===void 0||!t||i===null)return;let l=(1-i%1)*6e4/t;_(this,ti,setTimeout(()=>this.beat=(o+1)%Hi.length,l))}}connectedCallback(){super.connectedCallback(),document.addEventListener("visibilitychange",this.follow)}disconnectedCallback(){super.disconnectedCallback(),document.removeEventListener("visibilitychange",this.follow),this.follow()}willUpdate(){this.follow()}render(){if(this.isTooOld)return $("info",n("common.bridge_too_old"));let{level:e,bands:t,bpm:i}=this.reading,o=(a,l)=>{let p=`hsl(${250*l/t.length} 85% 60%)`;return d`<i style=${se({height:`${a}%`,background:p})}></i>`};return d`<div class="stage stack">
      <div class="bands" role="img" aria-label=${n("music.bands")}>${t.map(o)}</div>
      <div class="row ends" aria-hidden="true">
        <span>${n("music.bass")}</span><span>${n("music.treble")}</span>
      </div>
      <div class="readings">
        <span id="level">${n("music.level")}</span>
        <div class="level" role="meter" aria-labelledby="level" aria-valuenow=${e}>
          <i style=${se({width:`${e}%`})}></i>
        </div>
        <span>${n("music.beat")}</span>
        <div class="row">
          ${Hi.map(a=>d`<i class="lamp" data-lit=${a===this.beat||h}></i>`)}
          <span class="grow tempo">${i?n("music.bpm",{bpm:i}):n("music.no_beat")}</span>
        </div>
      </div>
    </div>`}};Qe=new WeakMap,ti=new WeakMap,Le.styles=[y,x`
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
    `],m([b()],Le.prototype,"reading",2),m([b()],Le.prototype,"beat",2),m([b()],Le.prototype,"isTooOld",2),Le=m([v("pixelbridge-meters")],Le);var ta={alsa:"audio: {source: alsa}",pulse:"audio: {source: pulse}",snapcast:"audio: {source: snapcast, host: 192.168.1.20}",sendspin:"audio: {source: sendspin, host: 192.168.1.20}",wled:"audio: {source: wled}"};function ia({listening:s,detect:r,open:e,playing:t},i){return s?e?t===null?"unsure":t?"playing":"silent":i&&!r?"microphone":"closed":"off"}var ii=class extends O{render(){let{bridge:r,light:e}=this,{audio:t,sound:i,info:o}=r.data;return o?.audio===void 0?$("info",n("common.bridge_too_old")):t?i?d`<div class="columns">
      <div class="stack">${this.meters(i)} ${this.settings(i)}</div>
      <pixelbridge-music-delay .bridge=${r} .light=${e} .sound=${i}>
      </pixelbridge-music-delay>
    </div>`:$("info",n("common.loading")):this.withoutSource()}withoutSource(){let r=([e,t])=>d`<li class="wrap"><span>${n(`music.source.${e}`)}</span><code>${t}</code></li>`;return d`<section class="card">
      <h2>${n("music.none_heading")}</h2>
      <p class="secondary">${n("music.none_text")}</p>
      <ul class="list">
        ${Object.entries(ta).map(r)}
      </ul>
    </section>`}meters(r){let{audio:e,findings:t=[]}=this.bridge.data.info??{},i=ia(r,e?.microphone??!1),o=t.filter(({id:a})=>a.startsWith("audio"));return d`<section class="card">
      <div class="row wrap">
        <div class="title">
          <h2>${n("music.meters")}</h2>
          <p class="hint">${U(`music.source.${e?.source??""}`)??e?.source}</p>
        </div>
        <span class="status ${i}" role="status">${n(`music.status.${i}`)}</span>
      </div>
      ${o.map(({severity:a,message:l,fix:p})=>$(a,`${l} ${p}`))}
      <pixelbridge-meters .bridge=${this.bridge}></pixelbridge-meters>
      ${i==="microphone"?d`<p class="hint">${n("music.microphone_hint")}</p>`:h}
    </section>`}settings(r){let e=i=>this.bridge.attempt("audio/configure",i),t=(i,o,a)=>F(o,r[i],l=>e({[i]:l}),a);return d`<section class="card">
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
    </section>`}};ii.styles=[y,x`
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
    `],ii=m([v("pixelbridge-music-page")],ii);var si=256,sa=1/32,ri=s=>Number(X(s,0,1).toFixed(6)),oi=s=>({stops:s,isEven:!1}),Fs=({stops:s})=>s.map(({color:r})=>r),Pe=s=>({stops:s.map((r,e)=>({color:r,position:ri(e/(s.length-1||1))})),isEven:!0});function Wi(s){let r=e=>e.position!==void 0;return s.every(r)?oi(s):Pe(s.map(({color:e})=>e))}var ni=({stops:s,isEven:r})=>r?s.map(({color:e})=>({color:e})):s;function po(s,r){let e=s.findIndex(f=>f.position>r);if(e<=0)return ht(s[e<0?s.length-1:0].color);let[t,i]=[s[e-1],s[e]],o=(r-t.position)/(i.position-t.position),a=(f,S)=>f+(S-f)*o,[l,p]=[ht(t.color),ht(i.color)],c=l.map((f,S)=>a(f,p[S])),u=a(Math.max(...l),Math.max(...p))/(Math.max(...c)||1);return c.map(f=>Math.round(f*u))}var Ze=(s,r)=>Array.from({length:r},(e,t)=>po(s,r>1?t/(r-1):.5));function co({stops:s,isEven:r}){let e=1-(r?1/s.length:sa);return[...s.map(({color:i,position:o})=>({color:i,position:o*e})),{color:s[0].color,position:1}]}function mo(s,r,e){return{gradient:oi([...s.slice(0,e),r,...s.slice(e)]),index:e}}function Ji({stops:s},r){let e=ri(r),t=s.filter(i=>i.position<=e).length;return mo(s,{color:yi(po(s,e)),position:e},t)}function uo({stops:s}){let r=[0,...s.map(({position:i})=>i),1],e=r.slice(1).map((i,o)=>i-r[o]),t=e.indexOf(Math.max(...e));return r[t]+e[t]/2}function ai({gradient:s,index:r},e){let t=ri(e);if(t===s.stops[r].position)return{gradient:s,index:r};let i=s.stops.filter((a,l)=>l!==r),o=i.filter((a,l)=>a.position<t||a.position===t&&l<r);return mo(i,{...s.stops[r],position:t},o.length)}function ho({gradient:s,index:r},e){let t=s.stops.map((i,o)=>o===r?{...i,color:e}:i);return{gradient:{...s,stops:t},index:r}}function Xi({gradient:s,index:r}){if(s.stops.length===1)return{gradient:s,index:r};let e=s.stops.filter((t,i)=>i!==r);return{gradient:oi(e),index:Math.max(r-1,0)}}function fo(s){if(s.isEven)return Pe(Fs(s).reverse());let r=s.stops.map(e=>({...e,position:ri(1-e.position)}));return oi(r.reverse())}var As=({stops:s})=>s.length>2&&s.slice(1).every(({color:r,position:e},t)=>r===s[t].color||e===s[t].position);function Bs({stops:s,isEven:r}){let e=i=>r||i===0||i===s.length?i/s.length:(s[i-1].position+s[i].position)/2,t=({color:i},o)=>[o,o+1].map(a=>({color:i,position:ri(e(a))}));return oi(s.flatMap(t))}var qs=s=>Pe(Fs(s).filter((r,e,t)=>r!==t[e-1]));function go(s){return As(s)?Bs(qs(s)):Pe(Fs(s))}var bo=1,Ot=({original:s,gradient:r})=>JSON.stringify(ni(s))!==JSON.stringify(ni(r));function Ne({data:s},r){return r===null||!Object.hasOwn(s.palettes,r)?"":JSON.stringify([s.info?.own_palettes?.[r],s.palettes[r]])}function li(){let s=Pe(["#ff6000","#6000ff"]);return{name:null,revision:"",original:s,gradient:s}}async function vo(s,r){let e=Wi(await ra(s,r));return{name:r,revision:Ne(s,r),original:e,gradient:e}}async function ra(s,r){try{return(await s.request("palette/get",{palette:r})).colors}catch(e){if(C(e).code!=="unknown_request")throw e;return s.data.info?.own_palettes?.[r]?.colors??s.data.palettes[r].map(i=>({color:i}))}}var Ds=s=>`pixelbridge-palette-${s.data.info?.id??""}`;function yo(s,r){try{Ot(r)?localStorage.setItem(Ds(s),JSON.stringify({version:bo,draft:r})):localStorage.removeItem(Ds(s))}catch{}}function xo(s){try{let r=JSON.parse(localStorage.getItem(Ds(s))??"{}");return r.version===bo?r.draft:void 0}catch{return}}var Yi=1024,oa=22,na=6,aa=3,la={ArrowLeft:-.01,ArrowDown:-.01,PageDown:-.1,Home:-1,ArrowRight:.01,ArrowUp:.01,PageUp:.1,End:1},Is=s=>Number((s.position*100).toFixed(2)),Mt,he=class extends J{constructor(){super(...arguments);T(this,Mt);this.add=e=>{let{gradient:t}=this.selection;if(t.stops.length>=si)return;let{left:i,width:o}=this.ramp.getBoundingClientRect();E(this,"edited",Ji(t,Number(((e.clientX-i)/o).toFixed(2)))),this.slider.focus()};this.grab=e=>{let t=[...this.handles].map(a=>{let{left:l,width:p}=a.getBoundingClientRect();return Math.abs(l+p/2-e.clientX)}),i=Math.min(...t);if(e.button!==0||i>oa)return;let o={...this.selection,index:t.indexOf(i)};_(this,Mt,{from:o,x:e.clientX,hasMoved:!1}),this.slider.setPointerCapture(e.pointerId),E(this,"edited",o)};this.pull=e=>{let t=g(this,Mt);if(!t||(t.hasMoved||=Math.abs(e.clientX-t.x)>=aa,!t.hasMoved))return;let{gradient:{stops:i},index:o}=t.from,a=this.ramp.clientWidth,l=i[o].position+(e.clientX-t.x)/a,p=i.find((c,u)=>u!==o&&Math.abs(c.position-l)*a<na);E(this,"edited",ai(t.from,p?.position??Number(l.toFixed(2))))};this.keyPressed=e=>{let{selection:t}=this,i=la[e.key];if(!(e.altKey||e.ctrlKey||e.metaKey)){if(i)E(this,"edited",ai(t,t.gradient.stops[t.index].position+i));else if(e.key==="Delete"||e.key==="Backspace")E(this,"edited",Xi(t));else return;e.preventDefault()}}}render(){let{gradient:{stops:e},index:t}=this.selection,i=Is(e[t]);return d`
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
        @lostpointercapture=${()=>_(this,Mt,void 0)}
      >
        ${e.map(({color:o,position:a},l)=>{let p=+(e[l-1]?.position===a)-+(e[l+1]?.position===a),c={left:`${a*100}%`,backgroundColor:o,"--side":p};return d`<div
            class="handle ${l===t?"chosen":""}"
            style=${se(c)}
          ></div>`})}
      </div>
      <div class="row hint">
        ${n("palettes.repeated")}<canvas class="loop grow" aria-hidden="true"></canvas>
      </div>
    `}updated(){let{gradient:e}=this.selection;cs(this.ramp,Yi,1,Uint8Array.from(Ze(e.stops,Yi).flat()));let t=Ze(co(e),Yi/2).flat();cs(this.loop,Yi,1,Uint8Array.from([...t,...t]))}};Mt=new WeakMap,he.styles=[y,x`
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
    `],m([R({attribute:!1})],he.prototype,"selection",2),m([G(".ramp")],he.prototype,"ramp",2),m([G(".loop")],he.prototype,"loop",2),m([G(".handles")],he.prototype,"slider",2),m([sr(".handle")],he.prototype,"handles",2),he=m([v("pixelbridge-gradient-bar")],he);var Ct=class extends J{render(){return d`<div class="stack">
      <p class="hint">${n("palettes.bar_hint")}</p>
      <pixelbridge-gradient-bar
        .selection=${this.selection}
        @edited=${r=>this.edit(r.detail)}
      ></pixelbridge-gradient-bar>
      ${this.stopFields()} ${this.tools()}
    </div>`}stopFields(){let{selection:r}=this,{gradient:e,index:t}=r,i=e.stops.length,o=l=>this.edit({gradient:e,index:(t+l+i)%i}),a=l=>this.edit(ai(r,(l??0)/100));return d`
      <div class="row stepper">
        ${L("chevron-left",n("palettes.previous"),()=>o(-1))}
        <span aria-live="polite">${n("palettes.stop",{number:t+1,total:i})}</span>
        ${L("chevron-right",n("palettes.next"),()=>o(1))}
        <span class="grow"></span>
        ${L("plus",n("palettes.add"),()=>this.edit(Ji(e,uo(e))),{disabled:i>=si})}
        ${L("delete-outline",n("palettes.remove"),()=>this.edit(Xi(r)),{disabled:i===1})}
      </div>
      <div class="fields">
        ${j(t,Li(e.stops[t].color,l=>this.edit(ho(r,l))))}
        ${M(n("palettes.position"),Is(e.stops[t]),a,{min:0,max:100,step:"any",required:!0})}
      </div>
    `}tools(){let{gradient:r}=this.selection,e=r.stops.length,t=(i,o,a,l=!0)=>w(i,()=>this.edit({gradient:a(r),index:0}),{icon:o,kind:"plain",disabled:e===1||!l});return d`<div class="row wrap tools">
      ${t(n("palettes.reverse"),"swap-horizontal",fo)}
      ${t(n("palettes.spread"),"distribute-horizontal-center",go)}
      ${As(r)?t(n("palettes.soften"),"gradient-horizontal",qs):t(n("palettes.harden"),"view-column-outline",Bs,e*2<=si)}
    </div>`}edit(r){E(this,"edited",r)}};Ct.styles=[y,_i,x`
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
    `],m([R({attribute:!1})],Ct.prototype,"selection",2),Ct=m([v("pixelbridge-gradient-editor")],Ct);var wo=s=>s.toLowerCase().replace(/[\s_-]+/g,""),Qi=(s,r)=>r.find(e=>wo(e)===wo(s));var js=2048,pa=15,da=5e3,$o=s=>`palette_preview_${s+1}`,Zi=class{constructor(r,e,t){this.bridge=r;this.lightId=e;this.onRefused=t}#e;#t=!1;#i=!1;#s=0;#r;show(r){r!==this.#e&&(this.#e=r,this.#o())}async#o(){if(this.#t=!0,!this.#i){for(this.#i=!0,clearTimeout(this.#r);this.#t;){this.#t=!1;let r=this.bridge.light(this.lightId);r&&await(this.#e?this.#n(r,this.#e):this.#a())}this.#i=!1,this.#e&&(this.#r=setTimeout(()=>{this.#o()},da))}}async#n(r,{stops:e}){let[t,i]=r.map?[r.pixels,1]:[r.width,r.height],o=Ze(e,t),a=Array.from({length:t*i},(p,c)=>[c,o[c%t]]),l={light:r.id,duration:pa,brightness:this.bridge.stateOf(r)?.brightness};this.#s=Math.ceil(a.length/js);try{for(let p=0;p<this.#s;p++){let c=Object.fromEntries(a.slice(p*js,(p+1)*js));await this.bridge.request("pixels/show",{...l,id:$o(p),pixels:c})}}catch(p){V(C(p).message),this.onRefused()}}async#a(){for(let r=0;r<this.#s;r++){let e={light:this.lightId,id:$o(r)};await this.bridge.request("pixels/clear",e).catch(()=>{})}}};var Fe,pi,Us,xe=class extends O{constructor(){super(...arguments);T(this,pi);this.index=0;this.isTrying=!1;this.isSaving=!1;T(this,Fe);this.edited=({detail:{gradient:e,index:t}})=>{this.index=t,E(this,"drafted",{...this.draft,gradient:e})}}disconnectedCallback(){super.disconnectedCallback(),this.isTrying=!1,ds(this,pi,Us).call(this)}render(){let{draft:e,light:t}=this,{name:i,gradient:o}=e,a=this.sourceOf(i),l=Ot(e),p={gradient:o,index:Math.min(this.index,o.stops.length-1)};return d`<section class="card">
      <div class="row">
        <div class="grow">
          <h2 class="ellipsis">${i??n("palettes.new")}</h2>
          <p class="hint" role="status">
            ${l||!a?n("palettes.unsaved"):n(`palettes.source.${a}`)}
          </p>
        </div>
        ${l?L("undo",n("palettes.revert"),()=>this.revert()):h}
        ${i&&a==="runtime"?w(n("common.delete"),()=>this.delete(i),{kind:"danger"}):h}
      </div>
      ${l&&!this.isSaving&&e.revision!==Ne(this.bridge,i)?$("warning",n("palettes.changed_elsewhere")):h}
      <pixelbridge-gradient-editor
        .selection=${p}
        @edited=${this.edited}
      ></pixelbridge-gradient-editor>
      ${F(n("palettes.try",{light:t.name}),this.isTrying,c=>this.isTrying=c,n("palettes.try_hint"))}
      <div class="row wrap end">
        ${i&&a&&!l?w(n("palettes.use",{light:t.name}),()=>this.use(i)):h}
        ${w(n("palettes.save_as"),()=>this.saveAs(),{kind:!a||l&&a!=="runtime"?"primary":void 0})}
        ${i&&a==="runtime"&&l?w(n("common.save"),()=>this.save(i).catch(c=>V(C(c).message)),{kind:"primary"}):h}
      </div>
    </section>`}updated(){(!this.isTrying||g(this,Fe)?.lightId!==this.light.id)&&ds(this,pi,Us).call(this),this.isTrying&&(g(this,Fe)??_(this,Fe,new Zi(this.bridge,this.light.id,()=>this.isTrying=!1)),g(this,Fe).show(this.draft.gradient))}sourceOf(e){if(!(e===null||!Ne(this.bridge,e)))return this.bridge.data.info?.own_palettes?.[e]?.source??"built_in"}revert(){return Ks(this,()=>E(this,"drafted",{...this.draft,gradient:this.draft.original}))}async save(e){let t=this.draft.gradient,i={name:e,colors:ni(t)},o=this.draft.original;this.isSaving=!0;try{let{name:a}=await this.bridge.request("palette/save",i);if(V(n("palettes.saved",{name:a})),this.draft.original!==o)return;E(this,"drafted",{...this.draft,name:a,original:t,revision:Ne(this.bridge,a)})}finally{this.isSaving=!1}}saveAs(){let e=this.draft.name,t=e&&this.sourceOf(e)?n("palettes.copy_of",{name:e}):e??"",i=()=>{let a=Qi(t,Object.keys(this.bridge.data.palettes))??null,l=this.sourceOf(a);return d`
        ${B(n("common.name"),t,p=>t=p,{required:!0})}
        ${a&&l&&l!=="config"?$("warning",n(`palettes.taken.${l}`,{name:a})):h}
      `},o=()=>this.save(t.trim());return A(this,{heading:n("palettes.save_heading"),action:n("common.save"),content:i,submit:o})}use(e){let{bridge:t,light:i}=this,a=t.data.effects.find(({name:l})=>l===t.stateOf(i)?.effect)?.controls?.palette?void 0:"Gradient";this.isTrying=!1,t.command(i,{state:"ON",palette:e,effect:a})}delete(e){let{bridge:t}=this,o=t.data.lights.filter(p=>{let c=t.stateOf(p);return[c,...c?.layers??[]].some(u=>u?.palette===e)}).map(p=>p.name).join(", "),a=`${o?n("palettes.in_use",{lights:o}):""} ${n("palettes.delete_text")}`;return ce(this,e,async()=>{await t.request("palette/delete",{palette:e}),E(this,"drafted",{...this.draft,gradient:this.draft.original})},a)}};Fe=new WeakMap,pi=new WeakSet,Us=function(){g(this,Fe)?.show(),_(this,Fe,void 0)},xe.styles=[y,x`
      .button {
        overflow-wrap: anywhere;
      }
    `],m([R({attribute:!1})],xe.prototype,"draft",2),m([b()],xe.prototype,"index",2),m([b()],xe.prototype,"isTrying",2),m([b()],xe.prototype,"isSaving",2),xe=m([v("pixelbridge-palette-editor")],xe);var Ks=(s,r)=>A(s,{heading:n("palettes.discard_heading"),action:n("palettes.discard"),danger:!0,content:()=>d`<p>${n("palettes.discard_text")}</p>`,submit:r});var ca=48,tt,et=class extends P{constructor(){super(...arguments);this.query="";T(this,tt,{own:[],builtIn:[]})}willUpdate(){let{palettes:e,info:t}=this.bridge.data;if(g(this,tt).of===e&&g(this,tt).and===t)return;let i=new Map(Object.entries(t?.own_palettes??{})),o=Object.entries(e).map(([l,p])=>{let c=i.get(l)?.colors,{stops:u}=c?Wi(c):Pe(p),f=xi(Ze(u,ca).map(yi)),S=d`<div class="picture" style="background: ${f}"></div>`;return{value:l,label:l,title:l,picture:S}}),a=o.filter(({value:l})=>i.has(l));_(this,tt,{of:e,and:t,own:a,builtIn:o.filter(l=>!a.includes(l))})}render(){let{own:e,builtIn:t}=g(this,tt);return d`<section class="card">
      <div class="row">
        ${$i(n("effects.search_palettes"),this.query,i=>this.query=i)}
        ${w(n("palettes.start_new"),()=>E(this,"picked",null),{icon:"plus"})}
      </div>
      ${this.group(n("palettes.own"),e)}
      ${e.length?h:d`<p class="secondary">${n("palettes.none_yet")}</p>`}
      ${this.group(n("palettes.built_in"),t)}
    </section>`}group(e,t){let i=t.filter(({label:o})=>wi(this.query,o));return d`
      <h3>${e}</h3>
      <pixelbridge-picker
        kind="tiles"
        label=${e}
        .options=${i}
        .value=${this.value}
        ?hidden=${!i.length}
        @picked=${({detail:o})=>E(this,"picked",o)}
      ></pixelbridge-picker>
      ${t.length&&!i.length?d`<p class="secondary" role="status">${n("effects.no_palette_found")}</p>`:h}
    `}};tt=new WeakMap,et.styles=[y,ki,x`
      pixelbridge-picker {
        --tallest: 350px;
        --tile-width: 96px;
        --picture-height: 30px;
      }
    `],m([R({attribute:!1})],et.prototype,"value",2),m([b()],et.prototype,"query",2),et=m([v("pixelbridge-palette-list")],et);var Gs=4,ma=100,ua=s=>new Promise(r=>{let e=new FileReader;e.onloadend=()=>r(typeof e.result=="string"?e.result:void 0),e.readAsDataURL(s)}),it=class extends O{constructor(){super(...arguments);this.problems=[]}render(){return d`<section class="card">
      <div class="row wrap">
        <h2 class="grow">${n("pictures.heading")}</h2>
        ${pe(n("pictures.upload"),e=>this.uploadAll(e),{accept:"image/png,image/jpeg,image/gif",multiple:!0})}
      </div>
      <p class="secondary">${n("pictures.about",{most:Gs})}</p>
      ${this.sending?$("info",n("pictures.sending",{name:this.sending})):h}
      ${this.problems.map(e=>$("error",e))}
      ${this.bridge.data.info?.pictures?.length?d`<ul class="list">
              ${K(this.bridge.data.info.pictures,({name:e})=>e,e=>this.row(e))}
            </ul>`:h}
    </section>`}row({name:e,width:t,height:i,frames:o}){let{bridge:a,light:l}=this,p=()=>a.command(l,{state:"ON",effect:"Picture",picture:e}),c=()=>a.request("picture/delete",{picture:e});return d`<li>
      <div class="grow">
        <div class="ellipsis">${e}</div>
        <div class="hint">${n("pictures.size",{width:t,height:i,count:o})}</div>
      </div>
      ${L("play-outline",n("pictures.show",{name:e,light:l.name}),p)}
      ${L("delete-outline",n("pictures.delete",{name:e}),()=>ce(this,e,c,n("pictures.delete_text")))}
    </li>`}async uploadAll(e){this.problems=[];for(let t of e){this.sending=t.name;let i=await this.upload(t);i&&(this.problems=[...this.problems,n("pictures.failed",{name:t.name,problem:i})])}this.sending=void 0}async upload(e){if(e.size>Gs*1e6)return n("pictures.too_large",{most:Gs});let t=e.size?await ua(e):void 0;if(!t)return n("pictures.unreadable");let i=e.name.replace(/(?<=.)\.\w+$/,"").slice(0,ma),o=Qi(i,this.bridge.data.saved_pictures);if(!(o&&!await this.mayReplace(o)))return this.bridge.request("picture/save",{name:i,data:t}).then(()=>{},a=>C(a).message)}mayReplace(e){return A(this,{heading:n("pictures.replace_named",{name:e}),action:n("pictures.replace"),danger:!0,content:()=>d`<p>${n("pictures.replace_text")}</p>`})}};it.styles=y,m([b()],it.prototype,"problems",2),m([b()],it.prototype,"sending",2),it=m([v("pixelbridge-pictures")],it);var Ae,st=class extends O{constructor(){super(...arguments);this.draft=li();T(this,Ae)}willUpdate(e){e.has("bridge")&&(_(this,Ae,void 0),this.draft=xo(this.bridge)??li());let{name:t,revision:i}=this.draft,o=Ne(this.bridge,t);t===null||Ot(this.draft)||o===i||(o?g(this,Ae)?.revision!==o&&this.load(t):this.draft=li())}render(){let{bridge:e,light:t,draft:i}=this,{own_palettes:o,pictures:a}=e.data.info??{};return o?d`<div class="columns">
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
      ${a?d`<pixelbridge-pictures .bridge=${e} .light=${t}></pixelbridge-pictures>`:h}
    </div>`:$("info",n("common.bridge_too_old"))}edit(e){_(this,Ae,void 0),this.draft=e,yo(this.bridge,e)}async open(e){Ot(this.draft)&&!await Ks(this)||(e===null?this.edit(li()):await this.load(e),this.editor.scrollIntoView({block:"nearest"}))}async load(e){let t=_(this,Ae,{revision:Ne(this.bridge,e)});try{let i=await vo(this.bridge,e);g(this,Ae)===t&&this.edit(i)}catch(i){V(C(i).message)}}};Ae=new WeakMap,st.styles=[y,x`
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
    `],m([b()],st.prototype,"draft",2),m([G("pixelbridge-palette-editor")],st.prototype,"editor",2),st=m([v("pixelbridge-palettes-page")],st);var ha=1,fe={name:"",steps:[],repeat:!0,shuffle:!1};function ko(s){let{name:r,repeat:e,shuffle:t,resume:i,times:o}=s,a=s.steps.map((l,p)=>({...l,key:p}));return{name:r,steps:a,repeat:e,shuffle:t,resume:i,times:o,original:s}}function zs({steps:s,repeat:r,shuffle:e,resume:t,times:i}){return{steps:s.map(({look:o,duration:a,transition:l,transition_style:p})=>({look:o,duration:a,transition:l??void 0,transition_style:p??void 0})),repeat:r,shuffle:e,resume:t===!0?t:void 0,times:i===0?void 0:i}}var es=(s,r)=>JSON.stringify(zs(s))===JSON.stringify(zs(r));function we(s){let r=s.original??fe;return s.name!==r.name||!es(s,r)}async function Vs(s,r,e){let{looks:t,playlists:i}=s.data,o=Ce(i,r)?.steps.map(({look:c})=>c)??[],a=c=>Ce(t,c)&&!o.includes(c)?t.find(u=>u.id===c)?.name??c:c,l=zs(e),p=l.steps.map(c=>({...c,look:a(c.look)}));await s.request("playlist/save",{...l,name:r,steps:p})}var _o=s=>`pixelbridge-playlist-${ha}-${JSON.stringify(s.address)}`,So=new Map;function To(s){let r=_o(s);try{return So.get(r)??JSON.parse(sessionStorage.getItem(r)??"")}catch{return fe}}function Ro(s,r){let e=_o(s),t=we(r)?r:fe;So.set(e,t);try{sessionStorage.setItem(e,JSON.stringify(t))}catch{}}var Eo=256,fa=30,$e=class extends P{constructor(){super(...arguments);this.steps=[];this.words="";this.tile=e=>{let t=i=>this.sortable.receive(i,e.name,o=>this.add(e,o));return d`<button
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
    </button>`};this.row=(e,t)=>{let{bridge:i}=this,o=i.data.looks.find(({id:f})=>f===e.look),a=o?.name??n("playlists.deleted_look"),l=this.openKey===e.key,p=f=>this.send(this.steps.map(S=>S.key===e.key?{...S,...f}:S)),c=f=>f&&p({duration:f}),u={min:.1,max:Ve,step:"any",required:!0};return d`<li>
      <div class="row main">
        ${Mi(a)}
        <div class="grow look">
          ${o&&d`<pixelbridge-look-picture
              .bridge=${i}
              .look=${o}
            ></pixelbridge-look-picture>`}
          <span class="ellipsis ${o?"":"missing"}">${a}</span>
        </div>
        ${M(n("playlists.seconds"),e.duration,c,u)}
        ${L("tune-variant",n("playlists.step_options",{name:a}),()=>this.openKey=l?void 0:e.key,{pressed:l})}
        ${L("close",n("playlists.remove_named",{name:a}),()=>this.removeStep(t))}
      </div>
      ${l?d`<div class="stack more">
              <div class="fields">${Ri(i,e,p)}</div>
              <div class="row wrap">${this.movers(t)}</div>
            </div>`:h}
    </li>`}}reportValidity(){return[...this.renderRoot.querySelectorAll("input")].every(e=>e.reportValidity())}render(){let{looks:e}=this.bridge.data,t=({detail:i})=>this.move(i.from,i.to);return d`<div class="stack">
      <p class="hint" id="how">${n("playlists.tray")}</p>
      ${zi(e,this.words,i=>this.words=i)}
      <div class="tray" role="group" aria-labelledby="how">
        ${K(ei(e,this.words),({id:i})=>i,this.tile)}
      </div>
      <h3 id="steps" tabindex="-1">${n("playlists.steps")}</h3>
      <pixelbridge-sortable @moved=${t}>
        <ol aria-labelledby="steps">
          ${K(this.steps,({key:i})=>i,this.row)}
        </ol>
        ${this.steps.length?h:d`<p class="empty">${n("playlists.drop_here")}</p>`}
      </pixelbridge-sortable>
      <span class="unseen" aria-live="polite">
        ${n("playlists.step_count",{count:this.steps.length})}
      </span>
    </div>`}movers(e){let t=(i,o,a)=>{let l=a<0||a>=this.steps.length;return w(i,()=>this.move(e,a),{icon:o,disabled:l})};return[t(n("playlists.earlier"),"arrow-up",e-1),t(n("playlists.later"),"arrow-down",e+1)]}add(e,t){let{steps:i}=this;if(i.length>=Eo){V(n("playlists.full",{most:Eo}));return}let o=Math.max(this.openKey??-1,...i.map(l=>l.key))+1,a=i.at(Math.max(t-1,0))?.duration??fa;this.send(wt([...i,{key:o,look:e.id,duration:a}],i.length,t))}move(e,t){this.send(wt(this.steps,e,t)),this.keepFocusAt(t)}removeStep(e){this.send(this.steps.filter((t,i)=>i!==e)),this.keepFocusAt(Math.min(e,this.steps.length-1))}async keepFocusAt(e){if(await this.updateComplete,this.shadowRoot?.activeElement)return;([...this.renderRoot.querySelectorAll(".handle")].at(e)??this.renderRoot.querySelector("h3"))?.focus({preventScroll:!0})}send(e){this.steps=e,E(this,"changed",e)}};$e.styles=[y,Ci,x`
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
    `],m([R({attribute:!1})],$e.prototype,"steps",2),m([b()],$e.prototype,"words",2),m([b()],$e.prototype,"openKey",2),m([G("pixelbridge-sortable")],$e.prototype,"sortable",2),$e=m([v("pixelbridge-playlist-steps")],$e);var ga=1e4,rt,Be=class extends P{constructor(){super(...arguments);this.draft=fe;T(this,rt,!1);this.save=async e=>{if(e.preventDefault(),g(this,rt)||!this.steps.reportValidity()||(this.error=this.problem(),this.error))return;let{draft:t}=this,o=(t.name!==t.original?.name||!this.saved)&&t.name.trim()||this.suggestedName;_(this,rt,!0);try{if(!await this.store(o))return;V(n("looks.saved",{name:o})),E(this,"changed",fe)}catch(a){this.error=C(a).message}finally{_(this,rt,!1)}}}focus(){this.renderRoot.querySelector("h2")?.focus()}get saved(){return this.bridge.data.playlists.find(({id:e})=>e===this.draft.original?.id)}get suggestedName(){return this.saved?.name??Ki(this.bridge.data.playlists,"playlists.numbered")}render(){let{bridge:e,draft:t}=this,i=(this.saved??t.original)?.name,o=({detail:a})=>this.change({steps:a});return d`<form class="card" @submit=${this.save}>
      <h2 class="ellipsis" tabindex="-1">
        ${i?n("playlists.edit_named",{name:i}):n("playlists.new")}
      </h2>
      ${B(n("common.name"),t.name,a=>this.change({name:a}),{placeholder:this.suggestedName})}
      <pixelbridge-playlist-steps .bridge=${e} .steps=${t.steps} @changed=${o}>
      </pixelbridge-playlist-steps>
      ${this.options()} ${this.warning()}
      <footer class="stack">
        ${this.error?$("error",this.error):h}
        <div class="row wrap end">
          <span class="grow hint">${we(t)?n("playlists.unsaved"):h}</span>
          ${we(t)||t.original?w(n("common.cancel"),()=>E(this,"cancelled"),{kind:"plain"}):h}
          <button class="button primary">${n("common.save")}</button>
        </div>
      </footer>
    </form>`}options(){let{repeat:e,times:t,shuffle:i,resume:o}=this.draft,a=e&&!t,l=c=>this.change({repeat:!1,times:c&&c>1?c:0}),p=Math.max(t??0,1);return d`
      ${F(n("playlists.repeat"),a,c=>this.change({repeat:c,times:0}))}
      ${a?h:M(n("playlists.rounds"),p,l,{min:1,max:ga})}
      ${F(n("playlists.shuffle"),i,c=>this.change({shuffle:c}))}
      ${F(n("playlists.resume"),o??!1,c=>this.change({resume:c}),n("playlists.resume_hint"))}
    `}warning(){let{saved:e,draft:t}=this;return!t.original||g(this,rt)?h:e?es(e,t.original)?h:$("warning",n("playlists.changed_meanwhile")):$("warning",n("playlists.deleted_meanwhile"))}change(e){this.error=void 0,this.draft={...this.draft,...e},E(this,"changed",this.draft)}problem(){let{steps:e}=this.draft,t=new Set(this.bridge.data.looks.map(({id:i})=>i));return e.length?e.every(({look:i})=>t.has(i))?void 0:n("playlists.has_deleted_look"):n("playlists.needs_a_step")}async store(e){let{bridge:t,draft:i,saved:o}=this,a=Ce(t.data.playlists,e);return a&&!o?A(this,{heading:n("looks.replace_named",{name:a.name}),action:n("looks.replace"),content:()=>d`<p>${n("playlists.replace_text")}</p>`,submit:()=>Vs(t,e,i)}):(o&&o.name!==e&&await t.request("playlist/rename",{playlist:o.name,name:e}),(!o||!es(o,i))&&await Vs(t,e,i),!0)}};rt=new WeakMap,Be.styles=[y,x`
      h2 {
        outline: 0;
        scroll-margin: 24px;
      }
      footer {
        padding-top: 12px;
        border-top: 1px solid var(--divider-color);
      }
    `],m([R({attribute:!1})],Be.prototype,"draft",2),m([b()],Be.prototype,"error",2),m([G("pixelbridge-playlist-steps")],Be.prototype,"steps",2),Be=m([v("pixelbridge-playlist-editor")],Be);var Oo=12;function ba({steps:s,repeat:r,times:e,shuffle:t}){let i=n("playlists.round_count",{count:Math.max(e??0,1)});return[n("playlists.step_count",{count:s.length}),Kt(s.reduce((o,{duration:a})=>o+a,0)),r&&!e?n("playlists.repeats"):i,...t?[n("playlists.shuffled")]:[]].join(" · ")}var di=class extends P{constructor(){super(...arguments);this.row=e=>{let{bridge:t}=this,{id:i,name:o,steps:a}=e,l=t.data.lights.some(f=>t.stateOf(f)?.playlist===i),p=n(l?"playlists.stop_named":"playlists.start_named",{name:o}),c=()=>t.attempt(l?"playlist/stop":"playlist/start",{playlist:o}),u=a.length-Oo;return d`<li class=${l?"running":""}>
      <div class="row top">
        ${L(l?"stop":"play",p,c)}
        <div class="grow">
          <h3 class="ellipsis" title=${o}>${o}</h3>
          <p class="hint">
            ${l?d`<b>${n("playlists.running")}</b> · `:h}${ba(e)}
          </p>
        </div>
        ${L("pencil-outline",n("playlists.edit_named",{name:o}),()=>E(this,"edit",e))}
        ${L("delete-outline",n("looks.delete_named",{name:o}),()=>this.delete(e))}
      </div>
      <ol aria-label=${n("playlists.steps")}>
        ${a.slice(0,Oo).map(this.step)}
        ${u>0?d`<li class="hint">${n("playlists.more",{number:u})}</li>`:h}
      </ol>
    </li>`};this.step=({look:e,duration:t})=>{let i=this.bridge.data.looks.find(o=>o.id===e);return i&&d`<li title=${i.name}>
        <pixelbridge-look-picture .bridge=${this.bridge} .look=${i}></pixelbridge-look-picture>
        <p class="ellipsis">${i.name}</p>
        <p class="hint ellipsis">${Kt(t)}</p>
      </li>`}}render(){let{playlists:e}=this.bridge.data;return d`<section class="card">
      <h2>${n("playlists.heading")}</h2>
      ${e.length?d`<ul>
              ${K(e,({id:t})=>t,this.row)}
            </ul>`:d`<p class="secondary">${n("playlists.empty")}</p>`}
    </section>`}async delete(e){let{bridge:t}=this,i=()=>t.request("playlist/delete",{playlist:Tt(t.data.playlists,e.id)});await ce(this,e.name,i,n("playlists.delete_text"))&&E(this,"deleted",e)}};di.styles=[y,x`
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
    `],di=m([v("pixelbridge-playlist-list")],di);var ci,ot=class extends O{constructor(){super(...arguments);this.draft=fe;T(this,ci,0)}willUpdate(e){e.has("bridge")&&(this.draft=To(this.bridge))}render(){let{bridge:e,draft:t}=this;return d`<div class="columns">
      <pixelbridge-playlist-list .bridge=${e} @edit=${({detail:a})=>this.open(ko(a))} @deleted=${({detail:a})=>{a.id===t.original?.id&&!we(t)&&this.take(fe)}}>
      </pixelbridge-playlist-list>
      ${e.data.looks.length||we(t)?j(g(this,ci),d`<pixelbridge-playlist-editor
                .bridge=${e}
                .draft=${t}
                @changed=${({detail:a})=>this.take(a)}
                @cancelled=${()=>this.open(fe)}
              ></pixelbridge-playlist-editor>`):this.withoutLooks()}
    </div>`}withoutLooks(){let e=()=>te(`/pixelbridge/looks${location.search}`);return d`<section class="card">
      <h2>${n("playlists.new")}</h2>
      <p class="secondary">${n("playlists.no_looks")}</p>
      ${w(n("playlists.open_looks"),e,{kind:"primary"})}
    </section>`}take(e){this.draft=e,Ro(this.bridge,e)}async open(e){if(!(e.original&&e.original.id===this.draft.original?.id&&we(this.draft))){if(we(this.draft)&&!await this.askToDiscard())return;Ue(this,ci)._++,this.take(e),this.requestUpdate()}await this.updateComplete,requestAnimationFrame(()=>this.editor?.focus())}askToDiscard(){let{original:e,name:t}=this.draft,i=n("playlists.discard_named",{name:e?.name??(t.trim()||n("playlists.new"))});return A(this,{heading:i,action:n("playlists.discard"),danger:!0})}};ci=new WeakMap,ot.styles=[y,x`
      .button {
        align-self: start;
      }
    `],m([b()],ot.prototype,"draft",2),m([G("pixelbridge-playlist-editor")],ot.prototype,"editor",2),ot=m([v("pixelbridge-playlists-page")],ot);var nt=s=>`${le(s/1e3)} A`,mi=s=>U(`strips.driver.${s}`)??s;function ts({driver:s,keys:r,pins:e}){if(e.data)return n("strips.pin",{...e.data});let t=typeof r.device=="string"?r.device.split("/").at(-1):void 0;return t?`USB: ${t.replace(/^usb-|-if\d+.*$/g,"")}`:mi(s)}var qe=({findings:s})=>s.some(({severity:r})=>r==="error");function is(s,{outputs:r}){let e={driver:"spi",spi_bus:0,pin:18,...s};return r.find(t=>Object.entries(t.keys).every(([i,o])=>e[i]===o))}function Hs({id:s,volts:r,leds_per_pixel:e}){return e===1&&!["ws2811","ws2801"].includes(s)?[r]:[...new Set([r,12,24])].sort((i,o)=>i-o)}function Mo(s,r,e={}){let t={supply_v:s,leds_per_pixel:s/4,min_supply_v:s*7/8},i=Object.fromEntries(Object.entries(e).filter(([a])=>!(a in t))),o=s===r.volts?i:{...i,...t};return Object.keys(o).length?o:void 0}function ss(s){return[`${Hs(s).map(r=>le(r)).join(" / ")} V`,U(`strips.channels.${s.channels}`),s.clocked?n("strips.clocked"):void 0].filter(Boolean).join(" · ")}function Co(s,r){let e=Object.keys({...s,...r}).filter(t=>JSON.stringify(s[t])!==JSON.stringify(r[t]));return Object.fromEntries(e.map(t=>[t,r[t]??null]))}var va=250,hi=({severity:s,message:r,fix:e})=>$(s,`${r} ${e}`),at,ui,De=class extends P{constructor(){super(...arguments);this.keys={};T(this,at,"");T(this,ui)}willUpdate(e){super.willUpdate(e);let{online:t,info:i}=this.bridge.data,o=JSON.stringify([this.keys,H(),t,i?.findings]);o===g(this,at)||!t||(clearTimeout(g(this,ui)),_(this,ui,setTimeout(()=>{this.ask(o)},g(this,at)?va:0)),_(this,at,o))}async ask(e){let t,i;try{t=await this.bridge.request("strip/check",this.keys)}catch(o){i=C(o).message}e===g(this,at)&&Object.assign(this,{advice:t,refusal:i})}render(){if(!this.advice)return this.refusal?$("error",this.refusal):d`<p class="secondary">${n("common.loading")}</p>`;let{figures:e,warnings:t,notes:i,findings:o}=this.advice,a=[[n("strips.full_white"),nt(e.full_white_ma)],[n("strips.white_share"),n("common.percent",{value:Math.round(100*e.white_share)})],[n("strips.supply_needed"),`${le(e.supply_v)} V, ${nt(1e3*e.buy_a)}`],[n("strips.fps"),le(e.fps,0)]];return d`<div class="stack">
      <dl>
        ${a.map(([l,p])=>d`<div>
              <dt class="hint">${l}</dt>
              <dd>${p}</dd>
            </div>`)}
      </dl>
      ${o.map(hi)} ${t.map(l=>$("warning",l))}
      ${o.length+t.length?h:$("success",n("strips.all_well"))}
      ${i.length?d`<details>
              <summary>${n("strips.notes")}</summary>
              ${i.map(l=>d`<p class="hint">${l}</p>`)}
            </details>`:h}
    </div>`}};at=new WeakMap,ui=new WeakMap,De.styles=[y,x`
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
    `],m([R({attribute:!1})],De.prototype,"keys",2),m([b()],De.prototype,"advice",2),m([b()],De.prototype,"refusal",2),De=m([v("pixelbridge-strip-advice")],De);var Pt,Lt=class extends P{constructor(){super(...arguments);T(this,Pt,"")}willUpdate(e){super.willUpdate(e);let{online:t,info:i}=this.bridge.data,o=JSON.stringify([H(),t,i?.findings]);if(o===g(this,Pt))return;_(this,Pt,o),this.translated=void 0;let a=i?.languages&&i.findings.length&&H()!=="en";t&&a&&this.ask(o)}async ask(e){let t=await this.bridge.request("findings/get").catch(()=>{});e===g(this,Pt)&&(this.translated=t?.findings)}render(){let e=this.translated??this.bridge.data.info?.findings??[];return e.length?d`${e.map(hi)}`:$("success",n("strips.all_well"))}};Pt=new WeakMap,Lt.styles=[y,x`
      :host {
        display: contents;
      }
    `],m([b()],Lt.prototype,"translated",2),Lt=m([v("pixelbridge-bridge-findings")],Lt);var ya=["spi_bus","allow_unsteady_clock","pin","device","protocol","baud","host","port","controller_outputs","rgbw","universe","universe_size","start_channel","bits","priority","multicast","sync"],Ws=s=>({...Object.fromEntries(ya.map(r=>[r,void 0])),...s.keys}),Js=(s,{driver:r})=>({chip:s.id,order:void 0,overrides:void 0,...r==="serial"&&s.channels>3?{protocol:"awa"}:{}});function rs(s,r,e,t,i){let o=s[e],a=n("strips.usual");return M(n(`strips.key.${e}`),o,l=>r({[e]:l??void 0}),{min:t,max:i,placeholder:a})}function Xs(s,r){if(s.driver==="serial"){let e=[{value:"adalight",label:"Adalight"},{value:"awa",label:"AWA (HyperSerial)"}];return d`<div class="fields">
      ${q(n("strips.key.protocol"),String(s.protocol??"adalight"),e,t=>r({protocol:t}))}
      ${rs(s,r,"baud",1,12e6)}
    </div>`}return["ddp","e131","artnet"].includes(s.driver??"")?d`
    ${B(n("strips.key.host"),s.host??"",e=>r({host:e||void 0}),{required:!s.multicast,maxlength:253})}
    <div class="fields">
      ${rs(s,r,"port",1,65535)}
      ${s.driver==="ddp"?h:rs(s,r,"universe",0,63999)}
    </div>
  `:h}function Lo(s,r,e){let t=is(s,r),i=r.outputs.map(l=>({value:l.id,label:ts(l),disabled:l!==t&&l.used_by!==s.id&&(!!l.used_by||qe(l))}));t||i.unshift({value:"",label:n("strips.output_gone"),disabled:!0});let o=r.chips.filter(l=>l.id===s.chip||l.drivers.includes(s.driver??"spi")),a=(l,p)=>c=>l.filter(u=>u.id===c).forEach(u=>e(p(u)));return d`
    ${q(n("strips.step.output"),t?.id??"",i,a(r.outputs,Ws))}
    ${Xs(s,e)}
    ${q(n("strips.step.chip"),s.chip??"",o.map(l=>({value:l.id,label:`${l.name} · ${ss(l)}`})),a(o,l=>Js(l,s)))}
  `}function Po(s,r,e){let t=r.chips.find(({id:c})=>c===s.chip),i=s.max_current_ma===void 0?null:s.max_current_ma/1e3,o=c=>e({max_current_ma:c===null?void 0:Math.round(c*1e3)}),a=(t?Hs(t):[]).map(c=>({value:String(c),label:`${c} V`})),l=c=>e({overrides:t&&Mo(Number(c),t,s.overrides)}),p=r.supplies.map(({id:c,max_current_ma:u})=>({value:c,label:u?`${c} (${nt(u)})`:c}));return d`
    <div class="fields">
      ${M(n("strips.key.limit"),i,o,{min:.01,step:"any"})}
      ${t&&a.length>1?q(n("strips.key.volts"),String(s.overrides?.supply_v??t.volts),a,l):h}
      ${p.length?q(n("strips.key.supply"),s.supply??"",[{value:"",label:n("strips.own_supply")},...p],c=>e({supply:c||void 0})):h}
    </div>
    <p class="hint">${n("strips.limit_hint")}</p>
  `}function No(s,r,e){let t=typeof s.relay=="object"?s.relay:{pin:s.relay},i=r.relay_pins.map(a=>({value:String(a.gpio),label:n("strips.pin",{gpio:a.gpio,header:a.header}),disabled:!!a.used_by&&a.used_by!==s.id})),o=a=>e({relay:a?{...t,pin:Number(a)}:void 0});return d`
    ${F(n("strips.key.reverse"),!!s.reverse,a=>e({reverse:a||void 0}))}
    <div class="fields">
      ${rs(s,e,"max_fps",1,1e3)}
      ${i.length?q(n("strips.key.relay"),String(t.pin??""),[{value:"",label:n("strips.no_relay")},...i],o):h}
    </div>
  `}var os=x`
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
`;var xa=6e4,wa=2e4,$a={red:"#f22",green:"#1c3",blue:"#25f",white:"#fff",warm_white:"#ffd9a0",cold_white:"#d6e8ff",mixed:"conic-gradient(#f22 0 33%, #1c3 0 67%, #25f 0)",nothing:"#23252c"},lt,pt,Nt,Ft,ke=class extends P{constructor(){super(...arguments);this.keys={};this.find="order";this.isWaiting=!1;T(this,lt,[]);T(this,pt);T(this,Nt,0);T(this,Ft)}firstUpdated(){_(this,pt,this.keys.pixels),this.show([])}disconnectedCallback(){super.disconnectedCallback(),clearTimeout(g(this,Ft)),Ue(this,Nt)._++,this.shown?.result||this.bridge.request("strip/probe",{stop:!0}).catch(()=>{})}async show(e){let t=++Ue(this,Nt)._,i={...this.keys,pixels:g(this,pt),find:this.find,answers:e};clearTimeout(g(this,Ft)),this.isWaiting=!0;let o=await this.bridge.request("strip/probe",i).catch(a=>({problem:C(a)}));t===g(this,Nt)&&(_(this,lt,e),this.shown=o,this.isWaiting=!1,o.result?E(this,"found",o.result):o.question&&_(this,Ft,setTimeout(()=>{this.show(e)},xa)))}updated(e){e.has("shown")&&!this.shadowRoot?.activeElement&&this.renderRoot.querySelector("h3")?.focus({preventScroll:!0})}render(){let{question:e,problem:t}=this.shown??{},i=g(this,lt),o=()=>i.length?this.show(i.slice(0,-1)):E(this,"back");return d`<div class="stack" aria-busy=${this.isWaiting}>
      ${e?this.question(e):h}
      ${t?$("error",t.message):h}
      ${this.shown?h:d`<p class="secondary">${n("strips.lighting")}</p>`}
      <div class="row wrap">
        ${w(n("strips.back"),o,{kind:"plain"})}
        ${t?w(n("strips.try_again"),()=>this.show([])):h}
        <span class="grow"></span><slot></slot>
      </div>
    </div>`}question({id:e,text:t,choices:i,pixel:o}){let a=e==="length",l=u=>this.isWaiting||this.show([...g(this,lt),u]),p=u=>{_(this,pt,u??void 0),this.show([])},c=a?n("strips.ask_length",{pixel:o??0}):e==="color"?n("strips.ask_color",{number:g(this,lt).length+1}):t;return d`
      <h3 id="question" tabindex="-1" aria-live="polite">${c}</h3>
      <div class="tiles ${a?"":"small"}" role="group" aria-labelledby="question">
        ${i.map(u=>d`<button type="button" class="tile row" @click=${()=>l(u)}>
              ${a?d`<span class="sketch ${u}"></span>`:d`<span
                      class="swatch"
                      style=${se({background:$a[u]})}
                    ></span>`}
              ${U(`strips.answer.${u}`)??u}
            </button>`)}
      </div>
      ${a?M(n("strips.guess"),g(this,pt),p,{min:1,max:wa}):h}
    `}};lt=new WeakMap,pt=new WeakMap,Nt=new WeakMap,Ft=new WeakMap,ke.styles=[y,os,x`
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
    `],m([R({attribute:!1})],ke.prototype,"keys",2),m([R()],ke.prototype,"find",2),m([b()],ke.prototype,"shown",2),m([b()],ke.prototype,"isWaiting",2),ke=m([v("pixelbridge-strip-probe")],ke);var ka={state:"ON",color_temp:2700,brightness:128},oe=class extends P{constructor(){super(...arguments);this.keys={};this.advice=[];this.isSaving=!1;this.change=e=>{this.refusal=void 0,E(this,"changed",{...this.keys,...e})};this.save=async e=>{if(e.preventDefault(),!this.isSaving){this.isSaving=!0;try{let{bridge:t,stored:i}=this,o=i?"strip/update":"strip/create",a=await t.request(o,this.payload);a.id&&!i&&await t.attempt("lights/set",{lights:{[a.id]:ka}}),E(this,"saved",a.id??i?.id)}catch(t){this.refusal=C(t).message}finally{this.isSaving=!1}}}}get payload(){let{keys:e,stored:t}=this;return t?{...Co(t,e),id:t.id}:e}render(){if(this.finding)return this.probe(this.finding);let{keys:e,options:t,change:i,stored:o}=this,a=t.chips.find(({id:c})=>c===e.chip)?.order??"",{name:l,...p}=this.payload;return d`<form class="columns" @submit=${this.save}>
      <div class="stack">
        ${B(n("common.name"),e.name??l??"",c=>i({name:c}),{required:!0})}
        ${Po(e,t,i)}
        <details ?open=${!!o}>
          <summary>${n("strips.hardware")}</summary>
          <div class="stack">
            ${Lo(e,t,i)}
            <div class="row">
              ${B(n("strips.step.order"),e.order??"",c=>i({order:c||void 0}),{maxlength:6,placeholder:a})}
              ${w(n("strips.find_order"),()=>this.finding="order")}
            </div>
            <div class="row">
              ${M(n("strips.key.pixels"),e.pixels,c=>i({pixels:c??void 0}),{min:1,required:!0})}
              ${w(n("strips.find_length"),()=>this.finding="length")}
            </div>
            ${No(e,t,i)}
          </div>
        </details>
      </div>
      <div class="stack">
        ${this.advice.map(c=>$("warning",c))}
        <pixelbridge-strip-advice
          .bridge=${this.bridge}
          .keys=${p}
          ?hidden=${!!this.refusal}
        ></pixelbridge-strip-advice>
      </div>
      <div class="stack whole">
        ${this.refusal?$("error",this.refusal):h}
        <div class="row wrap">
          ${w(o?n("common.cancel"):n("strips.back"),()=>E(this,"back"),{kind:"plain"})}
          <span class="grow"></span>
          <button class="button primary" aria-disabled=${this.isSaving}>
            ${o?n("common.save"):n("strips.add_and_light")}
          </button>
        </div>
      </div>
    </form>`}probe(e){let t=({detail:i})=>{this.finding=void 0,this.advice=i.advice,this.change(i.keys)};return d`<pixelbridge-strip-probe
      .bridge=${this.bridge}
      .find=${e}
      .keys=${{...this.payload,pixels:this.keys.pixels}}
      @found=${t}
      @back=${()=>this.finding=void 0}
    ></pixelbridge-strip-probe>`}};oe.styles=[y,x`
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
    `],m([R({attribute:!1})],oe.prototype,"options",2),m([R({attribute:!1})],oe.prototype,"keys",2),m([R({attribute:!1})],oe.prototype,"stored",2),m([R({attribute:!1})],oe.prototype,"advice",2),m([b()],oe.prototype,"finding",2),m([b()],oe.prototype,"refusal",2),m([b()],oe.prototype,"isSaving",2),oe=m([v("pixelbridge-strip-form")],oe);var ns=["output","chip","order","length","power"],_a=["ws2812b","ws2812e","sk6812-rgbw","ws2811","ws2815","ws2814"],Sa=1e3,dt,_e=class extends P{constructor(){super(...arguments);this.step="output";this.keys={};this.showsAllChips=!1;T(this,dt,{})}go(e,t={}){this.keys={...this.keys,...t};let i=ns[ns.indexOf(this.step)+e];if(!i)return E(this,"back");let o=this.keys.driver==="virtual"&&(i==="order"||i==="length");if(this.step=i,o)this.go(e);else if(i==="power"){let a=this.bridge.strips.length?"":this.bridge.data.info?.name;this.keys={name:a,pixels:60,max_current_ma:Sa,...this.keys}}}updated(e){e.get("step")&&this.renderRoot.querySelector("h2")?.focus()}render(){let e=ns.indexOf(this.step);return d`<section class="card">
      <ol aria-label=${n("strips.add")}>
        ${ns.map((t,i)=>d`<li
              class=${i<=e?"reached":""}
              aria-current=${i===e?"step":h}
            >
              <span class="hint">${n(`strips.step.${t}`)}</span>
            </li>`)}
      </ol>
      <h2 tabindex="-1">${n(`strips.heading.${this.step}`)}</h2>
      ${j(this.step,this[this.step]())}
    </section>`}output(){let[e,...t]=this.options.outputs,i=[e,...t.filter(c=>!qe(c)),...t.filter(qe)],o=this.keys.driver?is(this.keys,this.options):void 0,a=c=>{let u=c.needs.length>0||c.driver==="serial"||qe(c),f=c===o?{}:Ws(c);u?this.keys={...this.keys,...f}:this.go(1,f)},l=c=>c.used_by?n("strips.used_by",{name:this.bridge.light(c.used_by)?.name??c.used_by}):qe(c)?n("strips.not_ready"):c.pins.data?mi(c.driver):n(`strips.driver_hint.${c.driver}`);return d`<form class="stack" @submit=${c=>{c.preventDefault(),this.go(1)}}>
      <div class="tiles">
        ${i.map(c=>d`<button
              type="button"
              class="tile"
              aria-pressed=${c===o}
              ?disabled=${!!c.used_by}
              @click=${()=>a(c)}
            >
              ${ts(c)}<span class="hint">${l(c)}</span>
            </button>`)}
      </div>
      ${o?.findings.map(hi)}
      ${Xs(this.keys,c=>this.keys={...this.keys,...c})}
      <div class="row">
        ${this.bridge.strips.length?w(n("common.cancel"),()=>this.go(-1),{kind:"plain"}):h}
        <span class="grow"></span>
        ${o&&!qe(o)?d`<button class="button primary">${n("strips.next")}</button>`:h}
      </div>
    </form>`}chip(){let e=this.options.chips.filter(({drivers:a})=>a.includes(this.keys.driver??"")),t=_a.flatMap(a=>e.filter(l=>l.id===a)),i=this.showsAllChips?e.filter(a=>!t.includes(a)):[],o=a=>d`<button
        type="button"
        class="tile"
        aria-pressed=${a.id===this.keys.chip}
        @click=${()=>this.go(1,Js(a,this.keys))}
      >
        ${a.name}<span class="hint">${ss(a)}</span>
      </button>`;return d`<p class="secondary">${n("strips.chip_hint")}</p>
      <div class="tiles">${[...t,...i].map(o)}</div>
      <div class="row wrap">
        ${w(n("strips.back"),()=>this.go(-1),{kind:"plain"})}<span class="grow"></span>
        ${this.showsAllChips?h:w(n("strips.all_chips"),()=>this.showsAllChips=!0)}
      </div>`}order(){return this.probe("order")}length(){return this.probe("length")}probe(e){let t=({detail:i})=>{g(this,dt)[e]=i.advice,this.go(1,i.keys)};return d`<p class="secondary">${n("strips.look_at_it")}</p>
      <pixelbridge-strip-probe
        .bridge=${this.bridge}
        .keys=${{...this.keys,name:void 0}}
        .find=${e}
        @found=${t}
        @back=${()=>this.go(-1)}
      >
        ${w(n("strips.skip"),()=>this.go(1),{kind:"plain"})}
      </pixelbridge-strip-probe>`}power(){return d`<pixelbridge-strip-form
      .bridge=${this.bridge}
      .options=${this.options}
      .keys=${this.keys}
      .advice=${g(this,dt).power??=Object.values(g(this,dt)).flat()}
      @changed=${({detail:e})=>this.keys=e}
      @saved=${({detail:e})=>E(this,"saved",e)}
      @back=${()=>{delete g(this,dt).power,this.go(-1)}}
    ></pixelbridge-strip-form>`}};dt=new WeakMap,_e.styles=[y,os,x`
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
    `],m([R({attribute:!1})],_e.prototype,"options",2),m([b()],_e.prototype,"step",2),m([b()],_e.prototype,"keys",2),m([b()],_e.prototype,"showsAllChips",2),_e=m([v("pixelbridge-strip-wizard")],_e);var Ta="allow_setup: true",fi,Se=class extends P{constructor(){super(...arguments);T(this,fi,!1);this.end=({detail:e})=>{this.added=e&&!this.task?.stored?e:void 0,this.task=void 0,e&&Ge(this,"light-picked",e),this.updateComplete.then(()=>this.renderRoot.querySelector("h2")?.focus())}}willUpdate(e){super.willUpdate(e);let{online:t,info:i}=this.bridge.data;g(this,fi)||!t||!i?.allow_setup||(_(this,fi,!0),!this.bridge.strips.length&&!i.strips_set_aside?.length&&this.begin())}async begin(e){this.refusal=this.added=void 0;try{let t=await this.bridge.request("setup/options");this.task={stored:e,keys:e??{},options:t}}catch(t){this.refusal=C(t).message}}render(){let{task:e,bridge:t}=this;return e?e.stored?d`<section class="card">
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
    </section>`:d`<pixelbridge-strip-wizard
        .bridge=${t}
        .options=${e.options}
        @saved=${this.end}
        @back=${this.end}
      ></pixelbridge-strip-wizard>`:this.overview()}overview(){let{info:e}=this.bridge.data,t=this.bridge.light(this.added),i=()=>te(`/pixelbridge/effects${location.search}`);return d`<div class="stack">
      ${t?d`<div class="notice success row wrap" role="status">
              <span class="grow">${n("strips.added",{name:t.name})}</span>
              ${w(n("strips.pick_effect"),i,{kind:"primary"})}
            </div>`:h}
      ${this.refusal?$("error",this.refusal):h}
      <section class="card">
        <div class="row">
          <h2 class="grow" tabindex="-1">${n("panel.page.strips")}</h2>
          ${e?.allow_setup?w(n("strips.add"),()=>this.begin(),{icon:"plus"}):h}
        </div>
        <ul class="list">
          ${this.bridge.strips.map(o=>this.row(o))}
          ${e?.strips_set_aside?.map(({id:o,keys:a})=>d`<li>
                ${W("alert-outline")}
                <div class="grow">
                  <p class="ellipsis">${a.name??o}</p>
                  <p class="hint">${n("strips.set_aside")}</p>
                </div>
                ${this.buttons(String(a.name??o),a)}
              </li>`)}
        </ul>
        ${e?.allow_setup===void 0?$("info",n("common.bridge_too_old")):h}
        ${e?.allow_setup===!1?$("info",n("strips.not_allowed",{setting:Ta})):h}
      </section>
      <section class="card">
        <h2>${n("common.bridge")}</h2>
        <p class="secondary">
          ${[e?.board,`Pixelbridge ${e?.version}`].filter(Boolean).join(" · ")}
        </p>
        <pixelbridge-bridge-findings .bridge=${this.bridge}></pixelbridge-bridge-findings>
      </section>
    </div>`}row(e){let t=this.checked===e.id,i=[n("strips.pixels",{count:e.pixels}),e.chip?.toUpperCase(),mi(e.driver??""),e.max_current_ma?n("strips.at_most",{current:nt(e.max_current_ma)}):void 0,e.keys?void 0:n("strips.from_file")],o=()=>this.checked=t?void 0:e.id,a=this.bridge.data.info?.allow_setup!==void 0;return d`<li class="wrap">
      ${W("led-strip-variant")}
      <div class="grow">
        <p class="ellipsis">${e.name}</p>
        <p class="hint">${i.filter(Boolean).join(" · ")}</p>
      </div>
      <div class="row buttons">
        ${a?L("stethoscope",n("strips.check_named",{name:e.name}),o,{pressed:t}):h}
        ${e.keys?this.buttons(e.name,e.keys):h}
      </div>
      ${t?d`<pixelbridge-strip-advice
              .bridge=${this.bridge}
              .keys=${{id:e.id}}
            ></pixelbridge-strip-advice>`:h}
    </li>`}buttons(e,t){if(!this.bridge.data.info?.allow_setup)return h;let i=()=>this.bridge.request("strip/delete",{id:t.id});return d`
      ${L("pencil-outline",n("strips.change_named",{name:e}),()=>this.begin(t))}
      ${L("delete-outline",n("strips.delete_named",{name:e}),()=>ce(this,e,i,n("strips.delete_text")))}
    `}};fi=new WeakMap,Se.styles=[y,x`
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
    `],m([b()],Se.prototype,"task",2),m([b()],Se.prototype,"refusal",2),m([b()],Se.prototype,"added",2),m([b()],Se.prototype,"checked",2),Se=m([v("pixelbridge-strips-page")],Se);var gi=s=>Object.fromEntries(s.split(" ").map(r=>[r,null])),Ra={vid:null,hw:{led:{...gi("maxpwr ledma rgbwm cct cb rev"),ins:[gi("len type order rev skip maxpwr ledma rgbwm")],matrix:{panels:[gi("x y w h b r v s")]}}},light:{"scale-bri":null,gc:gi("bri col")},if:{live:gi("rlm no-gc")}},At=s=>typeof s=="object"&&s!==null&&!Array.isArray(s),Fo=({hw:s})=>At(s)&&At(s.led);function as(s,r=Ra){if(r===null)return typeof s=="string"?/^\s*-?\d+(\.\d+)?\s*$/.test(s)?Number(s):null:typeof s=="number"||typeof s=="boolean"?s:null;if(Array.isArray(r))return[s??[]].flat().map(i=>as(i,r[0]));let e=At(s)?s:{},t=Object.keys(r).filter(i=>i in e);return Object.fromEntries(t.map(i=>[i,as(e[i],r[i])]))}var Ea=4e6,Oa=79e5,Ao=160,Bo=String.raw`("[^"\\\n]*(?:\\.[^"\\\n]*)*"?)`,Ma=String.raw`(?://|#|\x60{3}).*|/\*[^]*?(?:\*/|$)`,Ca=new RegExp(String.raw`${Bo}|${Ma}|[^\n!-~]+`,"g"),La=new RegExp(String.raw`${Bo}|,(?=\s*[\]}])`,"g"),Pa=/(^|[^a-z])wsec(?![a-z])/i,Na=/["'“](nw|b?ssid|pskl?|pwd|mdns|mqtt|broker|user|ota)["'”]\s*:/i,Fa=/"\d{1,3}"\s*:\s*\{/,Aa=/"(seg|playlist|win|on|bri|ps|ql)"\s*:|"0"\s*:\s*\{\s*\}/,Ie=(s,r)=>new z(s,n(`wled.refused.${s}`,{name:r}));async function Ba(s){let r=await s.text();return!r.startsWith("��")&&/[\u0080-\ufffc]/.test(r)?r:vt(s)}function qa(s){let r=(t,i)=>i??t.replace(/[^\n]/g,"");return s.replaceAll("\0","").replaceAll("	"," ").replace(/\r\n?/g,`
`).replace(Ca,r).replace(La,r)}function Da(s){let r=s.trimStart().startsWith("[")?"]":"}";try{return JSON.parse(s.slice(0,s.lastIndexOf(r)+1))}catch{return}}function Ia(s){if(Array.isArray(s)){let l=p=>["-1","0","1"].includes(String(p));return s.length&&s.every(l)?["gaps",s]:void 0}if(!At(s))return;let r=Object.fromEntries(Object.entries(s).map(([l,p])=>[l.toLowerCase(),p])),{palette:e,map:t,width:i,height:o}=r;if(Fo(r))return["config",as(r)];if(Array.isArray(e))return["palette",{palette:e}];if(Array.isArray(t))return["ledmap",{map:t,width:i,height:o}];let a=At(s.state)?s.state:s;return a.seg??a.playlist??a.win?["presets",a]:void 0}async function ja(s){let{name:r}=s;if(Pa.test(r))throw Ie("secrets",r);if(s.size>Ea)throw Ie("too_large",r);let e=qa(await Ba(s));if(!e.trim())throw Ie("empty",r);let t=Da(e),i=Ia(t),o=i?JSON.stringify(i[1]):e;if(Na.test(o))throw Ie(t===void 0?"private":/"(psk|pwd)"\s*:/.test(o)?"secrets":"foreign",r);if(i)return{name:r,kind:i[0],text:o};if(Fa.test(o)&&Aa.test(o))return{name:r,kind:"presets",text:o};throw Ie(t===void 0&&/^\s*\{/.test(o)?"broken":"foreign",r)}async function qo(s,r){let e=({name:a,text:l})=>new Blob([JSON.stringify({name:a,text:l})]).size,t=new Map(r.map(a=>[a.name,e(a)])),i=new Map,o=new Set;if(new Set([...r,...s].map(({name:a})=>a)).size>Ao)return{added:[],refusals:[n("wled.too_many",{most:Ao})]};for(let a of s)try{let l=await ja(a);if([...t].reduce((c,[u,f])=>u===l.name?c:c+f,0)+e(l)>Oa)throw Ie("too_much",l.name);t.set(l.name,e(l)),i.set(l.name,l)}catch(l){o.add((l instanceof z?l:Ie("unreadable",a.name)).message)}return{added:[...i.values()],refusals:[...o]}}var Ys=["same","similar","clashes","left_out","already_there"],ls=({counts:s})=>s.same+s.similar,Do=({counts:s})=>Ys.filter(r=>s[r]).map(r=>`${n(`wled.verdict.${r}`)} (${le(s[r])})`).join(" · ");function ct({code:s,message:r,values:e}){let t=`wled.reason.${s}`;return U(t)?n(t,e):r}var Ua=200,Ka={presets:/^(look|playlist)\//,palette:/^palette\//,ledmap:/^map\//,gaps:/^map\//},Io=new WeakMap,ps=class s{constructor(r){this.bridge=r;this.choices={files:[],scale:!1,replace:!1,prefix:"",skip:[]};this.refusedFiles=[];this.isStale=!1;this.isImporting=!1;this.changes=new ar;this.#e=[];this.#i=new Map}#e;#t;#i;static of(r){let e=Io.get(r)??new s(r);return Io.set(r,e),e}choose(r){this.choices={...this.choices,...r},this.outcome=void 0,this.changes.tell()}async add(r){let{added:e,refusals:t}=await qo(r,this.choices.files);for(let{name:i}of e)this.remove(i);this.refusedFiles=t,this.choose({files:[...this.choices.files,...e]})}remove(r){let{files:e,skip:t}=this.choices,i=e.find(o=>o.name===r);i&&(this.refusedFiles=[],this.choose({files:e.filter(o=>o!==i),skip:t.filter(o=>!Ka[i.kind]?.test(o))}))}follow(r){let{online:e,lights:t,looks:i,playlists:o,palettes:a}=this.bridge.data,l=[this.choices,r?.id,H(),e,t,i,o,a];if(l.every((c,u)=>c===this.#e[u]))return;this.#e=l,clearTimeout(this.#t);let p=this.payloadFor(r);this.isStale=p.files.length>0,this.isStale?e&&(this.#t=setTimeout(()=>{this.ask(p)},this.report?Ua:0)):this.report=this.refusal=void 0}async importTo(r){this.isImporting=!0,this.outcome=void 0,this.changes.tell();try{let e=await this.bridge.request("wled/import",this.payloadFor(r));this.outcome={count:ls(e),light:r.name}}catch(e){this.outcome={error:C(e).message}}this.isImporting=!1,this.#e=[],this.changes.tell()}payloadFor(r){let{files:e,prefix:t,...i}=this.choices;return{...i,light:r?.id,prefix:t.trim()||void 0,files:e.filter(({kind:o})=>r??o==="config").map(({name:o,text:a})=>({name:o,text:a}))}}async ask(r){let e=this.#e,t=await this.bridge.request("wled/import",{...r,dry_run:!0}).catch(i=>C(i).message);e===this.#e&&(this.refusal=typeof t=="string"?t:void 0,this.report=typeof t=="string"?void 0:this.withSkippedInPlace(t),this.isStale=!1,this.changes.tell())}withSkippedInPlace(r){let e=r.entries.map(t=>(t.reasons.some(({code:o})=>o==="skipped")?this.#i.get(t.key):void 0)??t);return this.#i=new Map(e.map(t=>[t.key,t])),{...r,entries:e}}};var Qs=6,Ga={same:"check-circle-outline",similar:"approximately-equal",clashes:"alert-outline",left_out:"minus-circle-outline",already_there:"check-all"};function jo({kind:s,file:r,effects:e}){let t=e.map(({wled_effect:o,effect:a})=>o===a?a:`${o} → ${a}`),i=["palette","map"].includes(s)?[r]:new Set(t);return[U(`wled.entry.${s}`)??s,...i].join(" · ")}var Te=class extends J{constructor(){super(...arguments);this.entries=[];this.skip=[];this.query="";this.unfolded={}}render(){let{entries:e,query:t}=this,i=e.filter(o=>wi(t,o.name,jo(o)));return d`<div class="stack">
      ${e.length>2*Qs||t?d`<div class="row">
              ${$i(n("wled.search"),t,o=>this.query=o)}
            </div>`:h}
      ${Ys.map(o=>{let a=i.filter(l=>l.verdict===o);return a.length?this.group(o,a):h})}
      ${i.length?h:d`<p class="empty">${n("wled.none_found")}</p>`}
    </div>`}group(e,t){let i=this.unfolded[e],o=i?t:t.slice(0,Qs),a=()=>this.unfolded={...this.unfolded,[e]:!i},l=i?n("wled.show_fewer"):n("wled.show_all",{all:t.length}),p=n(`wled.verdict.${e}`),c=t.filter(u=>this.isChoosable(u));return d`<section class=${e} aria-label=${p}>
      <header class="row">
        ${W(Ga[e])}
        <h3 class="grow">${p} (${le(t.length)})</h3>
        ${c.length>1?this.box(c,n("wled.all_of",{title:p})):h}
      </header>
      <ul class="list">
        ${K(o,({key:u})=>u,u=>this.row(u))}
      </ul>
      ${t.length>Qs?w(l,a,{kind:"plain"}):h}
    </section>`}isChoosable({key:e,verdict:t}){return this.skip.includes(e)||t==="same"||t==="similar"}row(e){let t=e.verdict==="already_there"?[]:e.reasons;return d`<li class=${this.skip.includes(e.key)?"skipped":""}>
      <label class="row grow">
        <span class="grow">
          <span class="name">${e.name}</span>
          <span class="hint">${jo(e)}</span>
          ${t.map(i=>d`<span class="hint">${ct(i)}</span>`)}
        </span>
        ${this.isChoosable(e)?this.box([e],e.name):h}
      </label>
    </li>`}box(e,t){let i=e.map(({key:l})=>l),o=i.filter(l=>!this.skip.includes(l)).length,a=()=>{let l=this.skip.filter(p=>!i.includes(p));E(this,"skipped",o===i.length?[...l,...i]:l)};return d`<input
      type="checkbox"
      aria-label=${t}
      .checked=${o===i.length}
      .indeterminate=${o>0&&o<i.length}
      @change=${a}
    />`}};Te.styles=[y,ki,x`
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
    `],m([R({attribute:!1})],Te.prototype,"entries",2),m([R({attribute:!1})],Te.prototype,"skip",2),m([b()],Te.prototype,"query",2),m([b()],Te.prototype,"unfolded",2),Te=m([v("pixelbridge-wled-entries")],Te);function Uo(s,r){let{files:e}=s.choices,t=e.length?n("wled.add_files"):n("wled.choose"),i=e.length?void 0:"primary";return d`<section class="card">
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
      ${pe(t,o=>s.add(o),{multiple:!0,kind:i})}
      <span class="secondary">${n("wled.or_drop")}</span>
    </div>
    ${s.refusedFiles.map(o=>$("error",o))}
    <ul class="files" aria-label=${n("wled.files")} ?hidden=${!e.length}>
      ${K(e,({name:o})=>o,o=>za(s,o))}
    </ul>
  </section>`}function za(s,{name:r,kind:e}){let t=i=>{(i?.target).closest("section")?.querySelector("button")?.focus(),s.remove(r)};return d`<li class="row">
    <div class="grow">
      <p class="ellipsis" title=${r}>${r}</p>
      <p class="hint">${n(`wled.file.${e}`)}</p>
    </div>
    ${L("close",n("wled.remove_named",{name:r}),t)}
  </li>`}var Ko=x`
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
`;var Zs="WLED";async function Va(s,r,e,t){let i=new Map,o=async(a,l)=>{let p={...l,id:void 0,name:l.name.replace(Zs,()=>e)};return(await s.request(a,p)).id};try{for(let p of r.strips)i.set(p.id,await o("strip/create",{...p,...t}));if(!r.segment)return[...i.values()][0];let a=r.segment.ranges.map(p=>({...p,strip:i.get(p.strip)})),l={...r.segment,ranges:a};return await o("segment/create",l)}catch(a){let l=[];for(let f of i.values())await s.request("strip/delete",{id:f}).catch(()=>l.push(s.light(f)?.name??f));let{code:p,message:c}=C(a),u=l.length?n("wled.left_over",{names:l.join(", ")}):n("wled.none_made");throw new z(p,`${c} ${u}`)}}var ne=class extends P{constructor(){super(...arguments);this.way="pi";this.name=Zs;this.host="";this.isBusy=!1;this.submit=async e=>{if(e.preventDefault(),!(this.isBusy||!this.bridge.data.info?.allow_setup)){this.isBusy=!0,this.error=void 0;try{let t=this.name.trim()||Zs,i=this.way==="ddp"?this.address:{};E(this,"made",await Va(this.bridge,this.proposal,t,i))}catch(t){this.error=C(t).message}finally{this.isBusy=!1}}}}get address(){let e=this.host.trim(),t=/^https?:\/\//i.test(e),i=e.replace(/^https?:\/\/([^/]*@)?|\/.*$/gi,""),[,o,a]=/^([^:]+):(\d+)$/.exec(i)??[void 0,i,void 0];return{host:o,port:a&&!t?Number(a):void 0}}get yaml(){let{host:e,port:t}=this.address,i=this.proposal.yaml??"",o=(a,l)=>`${l}host: ${JSON.stringify(e)}${t?`
${l}port: ${t}`:""}`;return e?i.replace(/^( +)host: .*/m,o):i}render(){let{way:e,proposal:t}=this,i=t.notes.filter(({code:o})=>o!=="host_needed");return d`<form class="stack" aria-labelledby="way" @submit=${this.submit}>
      <h3 id="way">${n(`wled.way.${e}`)}</h3>
      <p class="secondary">${n(`wled.way_text.${e}`)}</p>
      <ul>
        ${t.strips.map(({pixels:o,chip:a})=>d`<li>${n("strips.pixels",{count:o})} · ${a.toUpperCase()}</li>`)}
        ${i.map(o=>d`<li class="secondary">${ct(o)}</li>`)}
      </ul>
      ${t.yaml?this.controls():h}
    </form>`}controls(){let e=!!this.bridge.data.info?.allow_setup,{yaml:t}=this,i={required:!0,maxlength:253,placeholder:"192.168.1.50"},o={required:!0,maxlength:40};return d`
      <div class="fields">
        ${e?B(n("common.name"),this.name,a=>this.name=a,o):h}
        ${this.way==="ddp"?B(n("wled.host"),this.host,a=>this.host=a,i):h}
      </div>
      ${this.error?$("error",this.error):h}
      ${e?d`<button class="button primary" aria-disabled=${this.isBusy}>
              ${n("wled.make",{count:this.proposal.strips.length})}
            </button>`:h}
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
    `}copy(){this.textarea.select(),document.execCommand("copy")&&V(n("wled.copied"))}};ne.styles=[y,x`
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
    `],m([R()],ne.prototype,"way",2),m([R({attribute:!1})],ne.prototype,"proposal",2),m([b()],ne.prototype,"name",2),m([b()],ne.prototype,"host",2),m([b()],ne.prototype,"error",2),m([b()],ne.prototype,"isBusy",2),m([G("textarea")],ne.prototype,"textarea",2),ne=m([v("pixelbridge-wled-proposal")],ne);var Ha=30,Go=s=>te(`/pixelbridge/${s}${location.search}`),Bt,je=class extends P{constructor(){super(...arguments);this.isDraggedOver=!1;T(this,Bt);this.drag=e=>{e.dataTransfer?.types.includes("Files")&&(e.preventDefault(),this.isDraggedOver=e.type==="dragover",e.type==="drop"&&this.draft.add([...e.dataTransfer.files]))};this.takeLight=({detail:e})=>{this.made=e,this.renderRoot.querySelector(".strips")?.removeAttribute("open"),Ge(this,"light-picked",e),this.focusOn(".strips summary")}}get draft(){return ps.of(this.bridge)}disconnectedCallback(){var e;super.disconnectedCallback(),(e=g(this,Bt))==null||e.call(this),_(this,Bt,void 0)}willUpdate(e){super.willUpdate(e),this.isConnected&&(g(this,Bt)??_(this,Bt,this.draft.changes.add(()=>this.requestUpdate())),this.draft.follow(this.light))}render(){let{bridge:e,light:t}=this,{choices:i,report:o,refusal:a,isStale:l}=this.draft;if(e.data.info?.allow_setup===void 0)return $("info",n("common.bridge_too_old"));let p=i.files.some(({kind:u})=>u!=="config"),c=e.light(this.made);return d`<div
      class="stack"
      aria-busy=${l}
      @dragover=${this.drag}
      @dragleave=${this.drag}
      @drop=${this.drag}
    >
      ${Uo(this.draft,this.isDraggedOver)}
      ${o?.config?this.stripsCard(o.config,!t||!p):h}
      ${c?$("success",n("strips.added",{name:c.name})):h}
      ${p&&t?this.importCard(t):a&&$("error",a)}
      ${p&&!t&&i.files.every(({kind:u})=>u!=="config")?d`<div class="notice row wrap" role="status">
              <span class="words">${n("wled.no_light")}</span>
              ${w(n("strips.add"),()=>Go("strips"))}
            </div>`:h}
    </div>`}stripsCard(e,t){let{bridge:i}=this;return d`<details class="card strips" ?open=${t}>
      <summary>${this.light?n("wled.strips_optional"):n("wled.strips_needed")}</summary>
      <div class="stack">
        ${i.data.info?.allow_setup?h:$("info",n("strips.not_allowed",{setting:"allow_setup: true"}))}
        <div class="columns">
          ${["pi","ddp"].map(o=>d`<pixelbridge-wled-proposal
                .bridge=${i}
                .way=${o}
                .proposal=${e[o]}
                @made=${this.takeLight}
              ></pixelbridge-wled-proposal>`)}
        </div>
      </div>
    </details>`}importCard(e){let{draft:t}=this,{report:i,refusal:o,choices:a}=t,l=this.bridge.data.lights.map(({id:u,name:f})=>({value:u,label:f})),p=u=>Ge(this,"light-picked",u),c=u=>t.choose({prefix:u});return d`<section class="card">
      <div>
        <h2>${n("wled.preview")}</h2>
        <p class="secondary" role="status">${i?Do(i):h}</p>
      </div>
      <div class="fields">
        ${q(n("wled.import_to"),e.id,l,p)}
        ${B(n("wled.prefix"),a.prefix,c,{maxlength:Ha})}
      </div>
      ${this.switches()}
      ${i?.light?d`<pixelbridge-wled-entries
                .entries=${i.entries}
                .skip=${a.skip}
                @skipped=${({detail:u})=>t.choose({skip:u})}
              >
              </pixelbridge-wled-entries>
              ${this.foot(i,e)}`:o?$("error",o):d`<p class="empty">${n("common.loading")}</p>`}
    </section>`}switches(){let{draft:e}=this,{notes:t=[],counts:i}=e.report??{},o=t.find(({code:f})=>f==="size_differs"||f==="scaled"),{scale:a,replace:l}=e.choices,p=a||o?.code==="size_differs"||e.isStale&&this.hasSwitch("scale"),c=l||!!i?.clashes||e.isStale&&this.hasSwitch("replace"),u=(f,S)=>d`<div class=${f}>
        ${F(n(`wled.switch.${f}`),e.choices[f],k=>e.choose({[f]:k}),S)}
      </div>`;return d`
      ${p?u("scale",o&&ct(o)):h}
      ${c?u("replace",n("wled.replace_hint")):h}
      ${t.map(f=>p&&f===o?h:$("info",ct(f)))}
    `}hasSwitch(e){return this.renderRoot.querySelector(`.${e}`)!==null}foot(e,t){let{draft:i}=this,{outcome:o}=i,a=ls(e);if(o&&"count"in o&&(i.isStale||!a))return d`<footer>
        <div class="notice success row wrap" role="status">
          <span class="words">${n("wled.imported",o)}</span>
          ${w(n("wled.see_looks"),()=>Go("looks"),{kind:"primary"})}
        </div>
      </footer>`;let l=async()=>{await i.importTo(t),await this.focusOn("footer button")},p=a?n("wled.import",{count:a}):n("wled.nothing_new"),c=i.isStale||i.isImporting||!a||e.refusal!==null;return d`<footer class="stack">
      ${e.refusal?$("error",`${e.refusal.message} ${n("wled.leave_some")}`):h}
      ${o&&"error"in o?$("error",o.error):h}
      <div class="row end">
        ${w(p,l,{kind:"primary",icon:"import",disabled:c})}
      </div>
    </footer>`}async focusOn(e){await this.updateComplete,this.renderRoot.querySelector(e)?.focus()}};Bt=new WeakMap,je.styles=[y,Ko,x`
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
    `],m([R({attribute:!1})],je.prototype,"light",2),m([b()],je.prototype,"isDraggedOver",2),m([b()],je.prototype,"made",2),je=m([v("pixelbridge-wled-page")],je);var zo=[{path:"effects",tag:ie`pixelbridge-effects-page`},{path:"layers",tag:ie`pixelbridge-layers-page`},{path:"looks",tag:ie`pixelbridge-looks-page`},{path:"playlists",tag:ie`pixelbridge-playlists-page`},{path:"palettes",tag:ie`pixelbridge-palettes-page`},{path:"layout",tag:ie`pixelbridge-layout-page`},{path:"music",tag:ie`pixelbridge-music-page`},{path:"alerts",tag:ie`pixelbridge-alerts-page`},{path:"strips",tag:ie`pixelbridge-strips-page`,needsNoLight:!0},{path:"backup",tag:ie`pixelbridge-backup-page`,needsNoLight:!0},{path:"wled",tag:ie`pixelbridge-wled-page`,needsNoLight:!0}];var qt=class extends O{constructor(){super(...arguments);this.page=""}render(){let{bridge:e,light:t}=this,i=this.page!=="layout"&&e.segmentsOn(t.strip??t.id).length>0;return d`
      <pixelbridge-live-view .bridge=${e} .light=${t}>
        ${i?d`<pixelbridge-segment-bar .bridge=${e} .light=${t}></pixelbridge-segment-bar>`:h}
      </pixelbridge-live-view>
      <div class="row">
        ${e.data.lights.length>1?d`<pixelbridge-light-chooser
                class="grow"
                .bridge=${e}
                .light=${t}
              ></pixelbridge-light-chooser>`:d`<h2 class="grow ellipsis">${t.name}</h2>`}
        <span class="status secondary ellipsis">${vr(e,t).join(" · ")}</span>
        ${br(e,t,fr(e,t))}
      </div>
    `}};qt.styles=[y,x`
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
    `],m([R()],qt.prototype,"page",2),qt=m([v("pixelbridge-stage")],qt);var Dt,bi,mt=class extends P{constructor(){super();this.path="";this.lightId=new URLSearchParams(location.search).get("light")??void 0;T(this,Dt);T(this,bi);new ResizeObserver(()=>this.revealTab()).observe(this),this.addEventListener("light-picked",e=>{this.lightId=e.detail})}willUpdate(e){e.has("path")&&_(this,Dt,void 0)}render(){let{bridge:e}=this;if(!e.isLoaded)return d`<div class="content">
        ${$("info",e.trouble??n("common.loading"))}
      </div>`;let t=e.light(this.lightId)??e.data.lights.at(0),i=zo.filter(a=>t??a.needsNoLight),o=i.find(({path:a})=>a===this.path)??g(this,Dt)??i[0];return t||_(this,Dt,o),d`
      <nav aria-label=${n("panel.pages")}>
        ${i.map(a=>this.tab(a,a===o))}
      </nav>
      ${t?d`<section class="stage" aria-label=${n("panel.live")}>
              <pixelbridge-stage
                .bridge=${e}
                .light=${t}
                .page=${o.path}
              ></pixelbridge-stage>
            </section>`:h}
      ${j(o,d`<main tabindex="-1">
          <div class="content stack">
            ${e.data.online?h:$("warning",n("panel.offline"))}
            ${Sr`<${o.tag} .bridge=${e} .light=${t} ?inert=${!e.data.online}></${o.tag}>`}
          </div>
        </main>`)}
    `}updated(){let e=[this.path,H(),this.renderRoot.querySelectorAll("nav a").length].join();e!==g(this,bi)&&this.revealTab(),_(this,bi,e)}revealTab(){let e=this.renderRoot.querySelector("[aria-current]"),t=e?.parentElement;t&&(t.scrollLeft=e.offsetLeft-(t.clientWidth-e.offsetWidth)/2)}tab({path:e},t){let i=`/pixelbridge/${e}${location.search}`;return d`<a href=${i} aria-current=${t?"page":h} @click=${a=>{a.ctrlKey||a.metaKey||a.shiftKey||(a.preventDefault(),te(i))}}
      >${n(`panel.page.${e}`)}</a
    >`}};Dt=new WeakMap,bi=new WeakMap,mt.styles=[y,x`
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
    `],m([R()],mt.prototype,"path",2),m([b()],mt.prototype,"lightId",2),mt=m([v("pixelbridge-workspace")],mt);var Q,It,Re=class extends J{constructor(){super(...arguments);this.narrow=!1;T(this,Q);T(this,It)}disconnectedCallback(){var e;super.disconnectedCallback(),(e=g(this,It))==null||e.call(this),_(this,It,void 0),g(this,Q)?.bridge.disconnect()}shouldUpdate(e){return this.isConnected&&(this.hasUpdated||e.has("hass"))}willUpdate(){lr(this.hass.language),this.lang=H(),g(this,It)??_(this,It,vi(this.hass.connection,{type:"pixelbridge/bridges"},({bridges:t})=>this.entries=t));let e=this.chosenEntry();e?.entry_id!==g(this,Q)?.entry.entry_id&&(g(this,Q)?.bridge.disconnect(),_(this,Q,e&&{entry:e,bridge:new dr(this.hass,{entry_id:e.entry_id})})),g(this,Q)&&(g(this,Q).bridge.hass=this.hass,g(this,Q).bridge.connect())}chosenEntry(){let e=this.entries??[],t=new URLSearchParams(location.search).get("bridge");return e.find(({bridge_id:i})=>i===t)??e.find(({entry_id:i})=>i===g(this,Q)?.entry.entry_id)??e.find(({has_strips:i})=>i===(this.path!=="strips"))??e.at(0)}get path(){return this.route?.path.split("/").at(1)??""}render(){let e=g(this,Q);return d`
      <header class="row">
        <ha-menu-button .hass=${this.hass} .narrow=${this.narrow}></ha-menu-button>
        <h1 class="grow ellipsis">Pixelbridge</h1>
        ${this.bridgeChooser()}
      </header>
      ${e?j(e,d`<pixelbridge-workspace
                .bridge=${e.bridge}
                .path=${this.path}
              ></pixelbridge-workspace>`):this.entries&&d`<main class="empty">
              <p>${n("panel.no_bridge")}</p>
              <a class="button primary" href="/config/integrations/dashboard"
                >${n("panel.add_bridge")}</a
              >
            </main>`}
    `}bridgeChooser(){let e=this.entries??[],t=({entry_id:o})=>o===g(this,Q)?.entry.entry_id;if(e.length<2)return e.length?d`<span class="ellipsis">${e[0].title}</span>`:h;let i=o=>{te(`${location.pathname}?bridge=${encodeURIComponent(ut(o))}`,{replace:!0}),this.requestUpdate()};return d`<select aria-label=${n("common.bridge")} @change=${i}>
      ${e.map(o=>d`<option value=${o.bridge_id} .selected=${t(o)}>${o.title}</option>`)}
    </select>`}};Q=new WeakMap,It=new WeakMap,Re.styles=[pr,y,x`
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
    `],m([R({attribute:!1})],Re.prototype,"hass",2),m([R({attribute:!1})],Re.prototype,"route",2),m([R({type:Boolean})],Re.prototype,"narrow",2),m([b()],Re.prototype,"entries",2),Re=m([v("pixelbridge-panel")],Re);export{Re as Panel};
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
