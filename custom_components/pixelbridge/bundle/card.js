import{C as q,D as y,E as H,O as J,Q as k,S as K,Z as U,a as l,aa as I,b as R,ba as j,c as G,d as N,g as h,h as r,ha as D,ia as C,ja as Q,ka as V,l as d,la as X,m as P,ma as Z,n as u,o as b,p as T,v as L,wa as tt,y as Y,ya as et,z as a}from"./shared.js";function lt({hass:o,data:n}){let t=n.lights.map(({entity_id:i})=>o.entities[i??""]?.device_id).find(Boolean);return o.devices?.[t??""]?.identifiers?.find(([i])=>i==="pixelbridge")?.[1].split("/")[0]??""}var E=class extends j{constructor(){super(...arguments);this.heading="";this.status=""}render(){let{bridge:t,light:e}=this,i=()=>H(this,"hass-more-info",{entityId:e.entity_id});return r`<div class="row ${Q(t,e)?"on":""}">
      <button class="about row grow" @click=${i}>
        <span class="round badge">${k("led-strip-variant")}</span>
        <span class="words">
          <span class="name ellipsis">${this.heading}</span>
          <span class="status hint ellipsis">${this.status}</span>
        </span>
      </button>
      <slot></slot>
      ${t.hass.user.is_admin?this.panelLink():d}
      ${X(t,e,C(t,e)&&D(t,e))}
    </div>`}panelLink(){let t=new URLSearchParams({bridge:lt(this.bridge),light:this.light.id}),e=a("card.open_panel");return r`<a
      class="round"
      href="/pixelbridge/effects?${t}"
      title=${e}
      aria-label=${e}
      >${k("tune-variant")}</a
    >`}};E.styles=[y,h`
      div.row {
        gap: 0;
      }
      .about {
        gap: 10px;
        text-align: start;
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
    `],l([b()],E.prototype,"heading",2),l([b()],E.prototype,"status",2),E=l([u("pixelbridge-card-header")],E);var A=class extends j{get names(){let{bridge:n,light:t}=this,e=(t.strip?[t]:n.data.lights).map(i=>n.stateOf(i)).flatMap(i=>[...i?.layers??[],...i?.rest?.layers??[]]).filter(({opacity:i})=>i!==0).map(({effect:i=U})=>i===U?a("controls.color"):i);return[...new Set(e)]}render(){let{names:n}=this;if(this.hidden=n.length===0,this.hidden)return d;let t=a("card.layers",{names:n.join(", ")});return r`<div class="row layers">
      ${k("layers-outline")}<span class="grow ellipsis" title=${t}>${t}</span>
      <button
        class="button plain"
        aria-label=${a("card.remove_layers")}
        @click=${()=>this.bridge.call(this.light,"pixelbridge","clear_layers")}
      >
        ${a("card.remove")}
      </button>
    </div>`}};A.styles=[y,h`
      .layers {
        padding-inline-start: 12px;
        border-radius: var(--radius);
        background: var(--fill);
        --mdc-icon-size: 20px;
      }
      ha-icon {
        color: var(--secondary-text-color);
      }
    `],A=l([u("pixelbridge-layer-row")],A);function W(o,n){let t=new Set(n.map(e=>o.stateOf(e)?.playlist));return o.data.playlists.filter(({id:e})=>t.has(e))}var _=class extends I{constructor(){super(...arguments);this.looks=!1;this.playlists=!1}render(){let{bridge:t}=this,e=new Set(t.data.lights.map(({id:s})=>s)),i=t.data.looks.filter(({lights:s})=>s.some(m=>e.has(m))),p=new Set(i.map(({id:s})=>s)),g=t.data.playlists.filter(({steps:s})=>s.some(({look:m})=>p.has(m))),c=W(t,t.data.lights).map(({name:s})=>s),x=(this.looks?i:[]).map(s=>{let m=r`<pixelbridge-look-picture
        class="picture look"
        .bridge=${t}
        .look=${s}
      ></pixelbridge-look-picture>`;return{value:s.id,label:s.name,title:s.name,picture:m}}),S=(this.playlists?g:[]).map(({name:s})=>{let m=c.includes(s),B=a(m?"card.stop":"card.start",{name:s});return{value:s,label:s,title:B,picture:k(m?"stop":"play")}}),w=s=>t.attempt("look/recall",{look:s}),O=s=>t.attempt(c.includes(s)?"playlist/stop":"playlist/start",{playlist:s});return this.hidden=x.length+S.length===0,r`${this.group(a("card.looks"),"tiles",x,[],w)}
    ${this.group(a("card.playlists"),"chips",S,c.length===1?c[0]:c,O)}`}group(t,e,i,p,g){return i.length?r`<div class="group">
      <h3>${t}</h3>
      <pixelbridge-picker
        single-row
        kind=${e}
        label=${t}
        .options=${i}
        .value=${p}
        @picked=${({detail:c})=>g(c)}
      ></pixelbridge-picker>
    </div>`:d}};_.styles=[y,h`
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
    `],l([b({type:Boolean})],_.prototype,"looks",2),l([b({type:Boolean})],_.prototype,"playlists",2),_=l([u("pixelbridge-library")],_);var pt=8,v=class extends I{constructor(){super();this.wantsToEdit=!1;this.addEventListener("light-picked",t=>{this.pickedId=t.detail})}willUpdate(){this.bridge.light(this.pickedId)||(this.pickedId=void 0)}render(){let{bridge:t}=this,{lights:e}=t.data,i=t.light(this.pickedId)??e.find(({entity_id:p})=>p===this.config.entity)??e.at(0);return r`${i?this.parts(i):d}
      <p class="trouble secondary" role="status" ?hidden=${!t.trouble}>${t.trouble}</p>`}parts(t){let{bridge:e,config:i}=this,{lights:p,online:g}=e.data,[c]=p,x=i.show_segments&&p.length>1,S=g&&i.show_segments&&e.hass.user.is_admin,w=S&&this.wantsToEdit,O=C(e,t)?t===c?p:[c,t]:[],s=[...Z(e,t),...W(e,t===c?O:O.slice(1)).map(({name:M})=>M),...tt(e,O).map(({label:M})=>M)],m=i.name||c.name,B=()=>this.wantsToEdit=!this.wantsToEdit;return r`
      <pixelbridge-card-header
        .bridge=${e}
        .light=${t}
        .status=${s.join(" · ")}
        .heading=${t===c?m:`${m} · ${t.name}`}
      >
        ${S?K("arrow-split-vertical",a("card.edit_segments"),B,{pressed:w}):d}
      </pixelbridge-card-header>
      <pixelbridge-live-view
        class="stage"
        .bridge=${e}
        .light=${t}
        .strip=${c}
        ?wire=${w}
      >
        ${x?r`<pixelbridge-segment-bar
                .bridge=${e}
                .light=${t}
                ?editing=${w}
              ></pixelbridge-segment-bar>`:d}
      </pixelbridge-live-view>
      <pixelbridge-overlay-rows
        .bridge=${e}
        .lights=${w?[]:O}
      ></pixelbridge-overlay-rows>
      ${x?this.chooser(t):d}
      ${w?r`<pixelbridge-segment-editor
              .bridge=${e}
              .light=${t}
            ></pixelbridge-segment-editor>`:this.settings(t)}
    `}chooser(t){let[e,...i]=this.bridge.data.lights;if(i.length>pt)return r`<pixelbridge-light-chooser
        .bridge=${this.bridge}
        .light=${t}
      ></pixelbridge-light-chooser>`;let p=[{...e,name:a("card.all")},...i].map(({id:g,name:c})=>({value:g,label:c}));return r`<pixelbridge-picker
      label=${a("common.light")}
      .options=${p}
      .value=${t.id}
      @picked=${({detail:g})=>this.pickedId=g}
    ></pixelbridge-picker>`}settings(t){let{bridge:e,config:i}=this,p=e.stateOf(t);if(!p)return d;let g=!C(e,t)||!D(e,t),c=r`<pixelbridge-light-controls
      ?inert=${g}
      .bridge=${e}
      .light=${t}
    ></pixelbridge-light-controls>`;return r`
      ${i.show_controls?L(t.id,c):d}
      <pixelbridge-library
        ?inert=${!e.data.online}
        .bridge=${e}
        ?looks=${i.show_looks}
        ?playlists=${i.show_playlists}
      ></pixelbridge-library>
      ${i.show_effects?r`<div class="stack" ?inert=${g}>
              <pixelbridge-layer-row .bridge=${e} .light=${t}></pixelbridge-layer-row>
              <pixelbridge-effect-gallery
                offered
                .bridge=${e}
                .light=${t}
                .value=${p.effect}
                @picked=${({detail:x})=>V(e,t,{effect:x})}
              ></pixelbridge-effect-gallery>
              ${et(e,t,{compact:!0})}
            </div>`:d}
    `}};v.styles=[y,h`
      :host {
        display: flex;
        flex-direction: column;
        gap: 12px;
        --gallery-height: 178px;
      }
      [inert] {
        opacity: 0.4;
      }
      .trouble {
        padding: 4px;
        overflow-wrap: anywhere;
      }
    `],l([b({attribute:!1})],v.prototype,"config",2),l([T()],v.prototype,"pickedId",2),l([T()],v.prototype,"wantsToEdit",2),v=l([u("pixelbridge-card-body")],v);var F="pixelbridge-card",z={show_segments:!0,show_controls:!0,show_effects:!0,show_looks:!0,show_playlists:!0},it={schema:[{name:"entity",required:!0,selector:{entity:{filter:{integration:"pixelbridge",domain:"light"}}}},{name:"name",selector:{text:{}}},...Object.keys(z).map(o=>({name:o,default:!0,selector:{boolean:{}}}))],computeLabel:({name:o})=>a(`card.option.${o}`)},st=(o,n)=>n.startsWith("light.")&&o.entities[n]?.platform==="pixelbridge",rt=o=>({entity:Object.keys(o.entities).find(n=>st(o,n))??""}),ot=(o,n)=>st(o,n)?{config:{type:`custom:${F}`,entity:n}}:null;var $,f=class extends P{constructor(){super(...arguments);G(this,$);this.getCardSize=()=>this.config?.show_effects?9:4;this.getGridOptions=()=>({columns:12,min_columns:9})}setConfig(t){let{entity:e}=t;if(typeof e!="string"||!e.startsWith("light."))throw new Error(a("card.no_entity"));e!==this.config?.entity&&(this.bridge?.disconnect(),this.bridge=void 0),this.config={...z,...t,entity:e},this.connect()}set hass(t){let e=R(this,$);N(this,$,t),this.connect();let i=({entity_id:p})=>p!==null&&!e?.states[p]!=!t.states[p];this.bridge?.data.lights.some(i)&&this.bridge.changes.tell()}connectedCallback(){super.connectedCallback(),this.connect()}disconnectedCallback(){super.disconnectedCallback(),this.bridge?.disconnect()}connect(){!R(this,$)||!this.config||(this.bridge??=new J(R(this,$),{entity_id:this.config.entity}),this.bridge.hass=R(this,$),this.isConnected&&this.bridge.connect())}render(){let{bridge:t,config:e}=this,i=r`<pixelbridge-card-body
      .bridge=${t}
      .config=${e}
    ></pixelbridge-card-body>`;return r`<ha-card>${t?L(t,i):d}</ha-card>`}};$=new WeakMap,f.getConfigForm=()=>it,f.getStubConfig=rt,f.styles=[q,h`
      :host {
        display: block;
      }
      ha-card {
        box-sizing: border-box;
        height: 100%;
        padding: 12px;
      }
    `],l([T()],f.prototype,"config",2),l([T()],f.prototype,"bridge",2),f=l([u(F)],f);var nt=document.documentElement,at=()=>{Y(nt.lang)};new MutationObserver(at).observe(nt,{attributeFilter:["lang"]});at();(window.customCards??=[]).push({type:F,name:"Pixelbridge",get description(){return a("card.description")},preview:!0,getEntitySuggestion:ot});
