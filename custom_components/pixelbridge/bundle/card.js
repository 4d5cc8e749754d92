import{C as q,D as T,E as z,O as H,Q as C,S as N,a as p,aa as I,b as A,ba as J,c as W,d as G,g as u,h as o,ha as R,ia as S,ja as K,ka as Q,l as d,la as V,m as P,ma as X,n as f,o as b,p as O,v as F,wa as Z,y as Y,ya as tt,z as l}from"./shared.js";var L="pixelbridge-card",U={show_segments:!0,show_controls:!0,show_effects:!0,show_looks:!0,show_playlists:!0},et={schema:[{name:"entity",required:!0,selector:{entity:{filter:{integration:"pixelbridge",domain:"light"}}}},{name:"name",selector:{text:{}}},...Object.keys(U).map(r=>({name:r,default:!0,selector:{boolean:{}}}))],computeLabel:({name:r})=>l(`card.option.${r}`)},D=(r,c)=>c.startsWith("light.")&&r.entities[c]?.platform==="pixelbridge",it=r=>({entity:Object.keys(r.entities).find(c=>D(r,c))??""}),st=(r,c)=>D(r,c)?{config:{type:`custom:${L}`,entity:c}}:null;function nt({hass:r,data:c}){let t=c.lights.map(({entity_id:i})=>r.entities[i??""]?.device_id).find(Boolean);return r.devices?.[t??""]?.identifiers?.find(([i])=>i==="pixelbridge")?.[1].split("/")[0]??""}var k=class extends J{constructor(){super(...arguments);this.heading="";this.status=""}render(){let{bridge:t,light:e}=this,i=()=>z(this,"hass-more-info",{entityId:e.entity_id});return o`<div class="row ${K(t,e)?"on":""}">
      <button class="about row grow" ?disabled=${!R(t,e)} @click=${i}>
        <span class="round badge">${C("led-strip-variant")}</span>
        <span class="words">
          <span class="name ellipsis">${this.heading}</span>
          <span class="status hint ellipsis">${this.status}</span>
        </span>
      </button>
      <slot></slot>
      ${t.hass.user.is_admin?this.panelLink():d}
      ${V(t,e,S(t,e)&&R(t,e))}
    </div>`}panelLink(){let t=new URLSearchParams({bridge:nt(this.bridge),light:this.light.id}),e=l("card.open_panel");return o`<a
      class="round"
      href="/pixelbridge/effects?${t}"
      title=${e}
      aria-label=${e}
      >${C("tune-variant")}</a
    >`}};k.styles=[T,u`
      div.row {
        gap: 0;
      }
      .about {
        gap: 10px;
        text-align: start;
      }
      .about:disabled {
        opacity: 1;
      }
      .words {
        display: grid;
        line-height: 1.35;
      }
      .name {
        font-weight: 500;
      }
      .badge {
        background: var(--fill);
      }
      .on .badge {
        color: var(--active);
        background: color-mix(in srgb, var(--active) 20%, transparent);
      }
      .switch {
        margin-inline-start: 6px;
      }
    `],p([b()],k.prototype,"heading",2),p([b()],k.prototype,"status",2),k=p([f("pixelbridge-card-header")],k);function M(r,c){let t=new Set(c.map(e=>r.stateOf(e)?.playlist));return r.data.playlists.filter(({id:e})=>t.has(e))}var E=class extends I{constructor(){super(...arguments);this.looks=!1;this.playlists=!1}render(){let{bridge:t}=this,e=new Set(t.data.lights.map(({id:s})=>s)),i=t.data.looks.filter(({lights:s})=>s.some(m=>e.has(m))),n=new Set(i.map(({id:s})=>s)),g=t.data.playlists.filter(({steps:s})=>s.some(({look:m})=>n.has(m))),a=M(t,t.data.lights).map(({name:s})=>s),$=(this.looks?i:[]).map(s=>{let m=o`<pixelbridge-look-picture
        class="picture look"
        .bridge=${t}
        .look=${s}
      ></pixelbridge-look-picture>`;return{value:s.id,label:s.name,title:s.name,picture:m}}),x=(this.playlists?g:[]).map(({name:s})=>{let m=a.includes(s),j=l(m?"card.stop":"card.start",{name:s});return{value:s,label:s,title:j,picture:C(m?"stop":"play")}}),w=s=>t.attempt("look/recall",{look:s}),_=s=>t.attempt(a.includes(s)?"playlist/stop":"playlist/start",{playlist:s});return this.hidden=$.length+x.length===0,o`${this.group(l("card.looks"),"tiles",$,[],w)}
    ${this.group(l("card.playlists"),"chips",x,a.length===1?a[0]:a,_)}`}group(t,e,i,n,g){return i.length?o`<div class="group">
      <h3>${t}</h3>
      <pixelbridge-picker
        single-row
        kind=${e}
        label=${t}
        .options=${i}
        .value=${n}
        @picked=${({detail:a})=>g(a)}
      ></pixelbridge-picker>
    </div>`:d}};E.styles=[T,u`
      :host,
      .group {
        display: flex;
        flex-direction: column;
        gap: 12px;
      }
      .group {
        gap: 6px;
        --picture-height: 32px;
      }
    `],p([b({type:Boolean})],E.prototype,"looks",2),p([b({type:Boolean})],E.prototype,"playlists",2),E=p([f("pixelbridge-library")],E);var at=8,y=class extends I{constructor(){super();this.wantsToEdit=!1;this.addEventListener("light-picked",t=>{this.pickedId=t.detail})}willUpdate(){this.bridge.light(this.pickedId)||(this.pickedId=void 0)}render(){let{bridge:t}=this,{lights:e}=t.data,i=t.light(this.pickedId)??e.find(({entity_id:a})=>a===this.config.entity)??e.at(0),{entity:n}=this.config,g=D(t.hass,n)?l("card.waiting",{entity:n}):l("card.not_ours",{entity:n});return o`${i?this.parts(i):d}
      <p class="trouble secondary" role="status" ?hidden=${!t.trouble}>
        ${t.trouble&&g}
      </p>`}parts(t){let{bridge:e,config:i}=this,{lights:n,online:g}=e.data,[a]=n,$=i.show_segments&&n.length>1,x=g&&i.show_segments&&e.hass.user.is_admin,w=x&&this.wantsToEdit,_=S(e,t)?t===a?n:[a,t]:[],s=[...X(e,t),...M(e,t===a?_:_.slice(1)).map(({name:B})=>B),...Z(e,_).map(({label:B})=>B)],m=i.name||a.name,j=()=>this.wantsToEdit=!this.wantsToEdit;return o`
      <pixelbridge-card-header
        .bridge=${e}
        .light=${t}
        .status=${s.join(" · ")}
        .heading=${t===a?m:`${m} · ${t.name}`}
      >
        ${x?N("arrow-split-vertical",l("card.edit_segments"),j,{pressed:w}):d}
      </pixelbridge-card-header>
      <pixelbridge-live-view
        class="stage"
        .bridge=${e}
        .light=${t}
        .strip=${a}
        ?wire=${w}
      >
        ${$?o`<pixelbridge-segment-bar
                .bridge=${e}
                .light=${t}
                ?editing=${w}
              ></pixelbridge-segment-bar>`:d}
      </pixelbridge-live-view>
      <pixelbridge-overlay-rows
        .bridge=${e}
        .lights=${w?[]:_}
      ></pixelbridge-overlay-rows>
      ${$?this.chooser(t):d}
      ${w?o`<pixelbridge-segment-editor
              .bridge=${e}
              .light=${t}
            ></pixelbridge-segment-editor>`:this.settings(t)}
    `}chooser(t){let[e,...i]=this.bridge.data.lights;if(i.length>at)return o`<pixelbridge-light-chooser
        .bridge=${this.bridge}
        .light=${t}
      ></pixelbridge-light-chooser>`;let n=[{...e,name:l("card.all")},...i].map(({id:g,name:a})=>({value:g,label:a}));return o`<pixelbridge-picker
      label=${l("common.light")}
      .options=${n}
      .value=${t.id}
      @picked=${({detail:g})=>this.pickedId=g}
    ></pixelbridge-picker>`}settings(t){let{bridge:e,config:i}=this,n=e.stateOf(t);if(!n)return d;let g=!S(e,t)||!R(e,t),a=o`<pixelbridge-light-controls
      ?inert=${g}
      .bridge=${e}
      .light=${t}
    ></pixelbridge-light-controls>`,$=S(e,t)&&!R(e,t);return o`
      ${$?o`<p class="hint">${l("card.disabled",{name:t.name})}</p>`:d}
      ${i.show_controls?F(t.id,a):d}
      <pixelbridge-library
        ?inert=${!e.data.online}
        .bridge=${e}
        ?looks=${i.show_looks}
        ?playlists=${i.show_playlists}
      ></pixelbridge-library>
      ${i.show_effects?o`<div class="stack" ?inert=${g}>
              <pixelbridge-layer-row .bridge=${e} .light=${t}></pixelbridge-layer-row>
              <pixelbridge-effect-gallery
                offered
                .bridge=${e}
                .light=${t}
                .value=${n.effect}
                @picked=${({detail:x})=>Q(e,t,{effect:x})}
              ></pixelbridge-effect-gallery>
              ${tt(e,t,{compact:!0})}
            </div>`:d}
    `}};y.styles=[T,u`
      :host {
        display: flex;
        flex-direction: column;
        gap: 12px;
        --gallery-height: 178px;
      }
      [inert] {
        opacity: 0.4;
      }
      .trouble,
      .hint {
        padding: 4px;
        overflow-wrap: anywhere;
      }
    `],p([b({attribute:!1})],y.prototype,"config",2),p([O()],y.prototype,"pickedId",2),p([O()],y.prototype,"wantsToEdit",2),y=p([f("pixelbridge-card-body")],y);var v,h=class extends P{constructor(){super(...arguments);W(this,v);this.getCardSize=()=>this.config?.show_effects?9:4;this.getGridOptions=()=>({columns:12,min_columns:9})}setConfig(t){let{entity:e}=t;if(typeof e!="string"||!e.startsWith("light."))throw new Error(l("card.no_entity"));e!==this.config?.entity&&(this.bridge?.disconnect(),this.bridge=void 0),this.config={...U,...t,entity:e},this.connect()}set hass(t){let e=A(this,v);G(this,v,t),this.connect();let i=({entity_id:n})=>n!==null&&!e?.states[n]!=!t.states[n];this.bridge?.data.lights.some(i)&&this.bridge.changes.tell()}connectedCallback(){super.connectedCallback(),this.connect()}disconnectedCallback(){super.disconnectedCallback(),this.bridge?.disconnect()}connect(){!A(this,v)||!this.config||(this.bridge??=new H(A(this,v),{entity_id:this.config.entity}),this.bridge.hass=A(this,v),this.isConnected&&this.bridge.connect())}render(){let{bridge:t,config:e}=this,i=o`<pixelbridge-card-body
      .bridge=${t}
      .config=${e}
    ></pixelbridge-card-body>`;return o`<ha-card>${t?F(t,i):d}</ha-card>`}};v=new WeakMap,h.getConfigForm=()=>et,h.getStubConfig=it,h.styles=[q,u`
      :host {
        display: block;
        height: 100%;
      }
      /* A dashboard may give it a fixed number of rows. */
      ha-card {
        box-sizing: border-box;
        height: 100%;
        padding: 12px;
        overflow: hidden auto;
        scrollbar-width: thin;
      }
    `],p([O()],h.prototype,"config",2),p([O()],h.prototype,"bridge",2),h=p([f(L)],h);var ot=document.documentElement,rt=()=>{Y(ot.lang)};new MutationObserver(rt).observe(ot,{attributeFilter:["lang"]});rt();(window.customCards??=[]).push({type:L,name:"Pixelbridge",get description(){return l("card.description")},preview:!0,getEntitySuggestion:st});
