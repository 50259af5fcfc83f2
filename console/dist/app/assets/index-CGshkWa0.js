var e=Object.create,t=Object.defineProperty,n=Object.getOwnPropertyDescriptor,r=Object.getOwnPropertyNames,i=Object.getPrototypeOf,a=Object.prototype.hasOwnProperty,o=(e,t)=>()=>(t||(e((t={exports:{}}).exports,t,t.exports),e=null),t.exports),s=(e,i,o,s)=>{if(i&&typeof i==`object`||typeof i==`function`)for(let c of r(i))!a.call(e,c)&&c!==o&&(s=n(i,c),t(e,c,{get:s&&s.get&&!s.configurable?s.get:()=>i[c],enumerable:!s||s.enumerable}));return e},c=(n,r,o)=>(o=n==null?{}:e(i(n)),s(r||!n||!n.__esModule||!a.call(n,`default`)?t(o,`default`,{value:n,enumerable:!0}):o,n));(function(){let e=document.createElement(`link`).relList;if(e&&e.supports&&e.supports(`modulepreload`))return;for(let e of document.querySelectorAll(`link[rel="modulepreload"]`))t(e);new MutationObserver(e=>{for(let n of e)if(n.type===`childList`)for(let e of n.addedNodes)e.tagName===`LINK`&&e.rel===`modulepreload`&&t(e)}).observe(document,{childList:!0,subtree:!0});function t(e){var t;if(e.ep)return;e.ep=!0;let n=(t={},e.integrity&&(t.integrity=e.integrity),e.referrerPolicy&&(t.referrerPolicy=e.referrerPolicy),t.credentials=e.crossOrigin===`use-credentials`?`include`:e.crossOrigin===`anonymous`?`omit`:`same-origin`,t);fetch(e.href,n)}})();function l(e){return Object.keys(e)}function u(e){return e&&typeof e==`object`&&!Array.isArray(e)}function d(e){if(!e||typeof e!=`object`)return!1;let t=Object.getPrototypeOf(e);return t===null||Object.hasOwn(t,`constructor`)&&typeof t.constructor==`function`&&Function.prototype.toString.call(t.constructor)===Function.prototype.toString.call(Object)}function f(e,t){let n={...e},r=t;return u(e)&&u(t)&&Object.keys(t).forEach(e=>{d(r[e])&&d(n[e])?n[e]=f(n[e],r[e]):n[e]=r[e]}),n}function p(e){let t=typeof e!=`string`||!e.includes(`var(--mantine-scale)`)?e:e.match(/^calc\((.*?)\)$/)?.[1].split(`*`)[0].trim();return typeof t==`number`?t:typeof t==`string`?t.includes(`calc`)||t.includes(`var`)?t:t.includes(`px`)?Number(t.replace(`px`,``)):t.includes(`rem`)?Number(t.replace(`rem`,``))*16:t.includes(`em`)?Number(t.replace(`em`,``))*16:Number(t):NaN}function m(e){return e===`0rem`?`0rem`:`calc(${e} * var(--mantine-scale))`}function h(e,{shouldScale:t=!1}={}){function n(r){if(r===0||r===`0`)return`0${e}`;if(typeof r==`number`){let n=`${r/16}${e}`;return t?m(n):n}if(typeof r==`string`){if(r===``||r.startsWith(`calc(`)||r.startsWith(`clamp(`)||r.includes(`rgba(`))return r;if(r.includes(`,`))return r.split(`,`).map(e=>n(e)).join(`,`);if(r.includes(` `))return r.split(` `).map(e=>n(e)).join(` `);let i=r.replace(`px`,``);if(!Number.isNaN(Number(i))){let n=`${Number(i)/16}${e}`;return t?m(n):n}}return r}return n}var g=h(`rem`,{shouldScale:!0}),_=h(`em`);function v(e){return Object.keys(e).reduce((t,n)=>(e[n]!==void 0&&(t[n]=e[n]),t),{})}function y(e){if(typeof e==`number`)return!0;if(typeof e==`string`){if(e.startsWith(`calc(`)||e.startsWith(`var(`)||e.includes(` `)&&e.trim()!==``)return!0;let t=/^[+-]?(?:[0-9]*\.)?[0-9]+(px|em|rem|ex|ch|lh|rlh|vw|vh|vmin|vmax|vb|vi|svw|svh|lvw|lvh|dvw|dvh|cm|mm|in|pt|pc|q|cqw|cqh|cqi|cqb|cqmin|cqmax|%)?$/;return e.trim().split(/\s+/).every(e=>t.test(e))}return!1}var b=o((e=>{var t=Symbol.for(`react.transitional.element`),n=Symbol.for(`react.portal`),r=Symbol.for(`react.fragment`),i=Symbol.for(`react.strict_mode`),a=Symbol.for(`react.profiler`),o=Symbol.for(`react.consumer`),s=Symbol.for(`react.context`),c=Symbol.for(`react.forward_ref`),l=Symbol.for(`react.suspense`),u=Symbol.for(`react.memo`),d=Symbol.for(`react.lazy`),f=Symbol.for(`react.activity`),p=Symbol.for(`react.view_transition`),m=Symbol.iterator,h={isMounted:function(){return!1},enqueueForceUpdate:function(){},enqueueReplaceState:function(){},enqueueSetState:function(){}},g=Object.assign,_={};function v(e,t,n){this.props=e,this.context=t,this.refs=_,this.updater=n||h}v.prototype.isReactComponent={},v.prototype.setState=function(e,t){if(typeof e!=`object`&&typeof e!=`function`&&e!=null)throw Error(`takes an object of state variables to update or a function which returns an object of state variables.`);this.updater.enqueueSetState(this,e,t,`setState`)},v.prototype.forceUpdate=function(e){this.updater.enqueueForceUpdate(this,e,`forceUpdate`)};function y(){}y.prototype=v.prototype;function b(e,t,n){this.props=e,this.context=t,this.refs=_,this.updater=n||h}var x=b.prototype=new y;x.constructor=b,g(x,v.prototype),x.isPureReactComponent=!0;var S=Array.isArray;function C(){}var w={H:null,A:null,T:null,S:null},T=Object.prototype.hasOwnProperty;function E(e,n,r){var i=r.ref;return{$$typeof:t,type:e,key:n,ref:i===void 0?null:i,props:r}}function D(e){return typeof e==`object`&&!!e&&e.$$typeof===t}var ee=/\/+/g;function te(e,t){return typeof e==`object`&&e&&e.key!=null?function(e){var t={"=":`=0`,":":`=2`};return`$`+e.replace(/[=:]/g,function(e){return t[e]})}(``+e.key):t.toString(36)}function ne(e){switch(e.status){case`fulfilled`:return e.value;case`rejected`:throw e.reason;default:switch(typeof e.status==`string`?e.then(C,C):(e.status=`pending`,e.then(function(t){e.status===`pending`&&(e.status=`fulfilled`,e.value=t)},function(t){e.status===`pending`&&(e.status=`rejected`,e.reason=t)})),e.status){case`fulfilled`:return e.value;case`rejected`:throw e.reason}}throw e}function re(e,r,i,a,o){var s=typeof e;(s===`undefined`||s===`boolean`)&&(e=null);var c=!1;if(e===null)c=!0;else switch(s){case`bigint`:case`string`:case`number`:c=!0;break;case`object`:switch(e.$$typeof){case t:case n:c=!0;break;case d:return c=e._init,re(c(e._payload),r,i,a,o)}}if(c)return o=o(e),c=a===``?`.`+te(e,0):a,S(o)?(i=``,c!=null&&(i=c.replace(ee,`$&/`)+`/`),re(o,r,i,``,function(e){return e})):o!=null&&(D(o)&&(o=function(e,t){return E(e.type,t,e.props)}(o,i+(o.key==null||e&&e.key===o.key?``:(``+o.key).replace(ee,`$&/`)+`/`)+c)),r.push(o)),1;c=0;var l=a===``?`.`:a+`:`;if(S(e))for(var u=0;u<e.length;u++)a=e[u],s=l+te(a,u),c+=re(a,r,i,s,o);else if(typeof(u=function(e){return typeof e!=`object`||!e?null:typeof(e=m&&e[m]||e[`@@iterator`])==`function`?e:null}(e))==`function`)for(e=u.call(e),u=0;!(a=e.next()).done;)a=a.value,s=l+te(a,u++),c+=re(a,r,i,s,o);else if(s===`object`){if(typeof e.then==`function`)return re(ne(e),r,i,a,o);throw r=String(e),Error(`Objects are not valid as a React child (found: `+(r===`[object Object]`?`object with keys {`+Object.keys(e).join(`, `)+`}`:r)+`). If you meant to render a collection of children, use an array instead.`)}return c}function ie(e,t,n){if(e==null)return e;var r=[],i=0;return re(e,r,``,``,function(e){return t.call(n,e,i++)}),r}function ae(e){if(e._status===-1){var t=(0,e._result)();t.then(function(n){(e._status===0||e._status===-1)&&(e._status=1,e._result=n,t.status===void 0&&(t.status=`fulfilled`,t.value=n))},function(n){(e._status===0||e._status===-1)&&(e._status=2,e._result=n,t.status===void 0&&(t.status=`rejected`,t.reason=n))}),e._status===-1&&(e._status=0,e._result=t)}if(e._status===1)return e._result.default;throw e._result}var oe=typeof reportError==`function`?reportError:function(e){if(typeof window==`object`&&typeof window.ErrorEvent==`function`){var t=new window.ErrorEvent(`error`,{bubbles:!0,cancelable:!0,message:typeof e==`object`&&e&&typeof e.message==`string`?String(e.message):String(e),error:e});if(!window.dispatchEvent(t))return}else if(typeof process==`object`&&typeof process.emit==`function`){process.emit(`uncaughtException`,e);return}console.error(e)};function se(e){var t=w.T,n={};n.types=t===null?null:t.types,w.T=n;try{var r=e(),i=w.S;i!==null&&i(n,r),typeof r==`object`&&r&&typeof r.then==`function`&&r.then(C,oe)}catch(e){oe(e)}finally{t!==null&&n.types!==null&&(t.types=n.types),w.T=t}}function ce(e){var t=w.T;if(t!==null){var n=t.types;n===null?t.types=[e]:n.indexOf(e)===-1&&n.push(e)}else se(ce.bind(null,e))}var le={map:ie,forEach:function(e,t,n){ie(e,function(){t.apply(this,arguments)},n)},count:function(e){var t=0;return ie(e,function(){t++}),t},toArray:function(e){return ie(e,function(e){return e})||[]},only:function(e){if(!D(e))throw Error(`React.Children.only expected to receive a single React element child.`);return e}};e.Activity=f,e.Children=le,e.Component=v,e.Fragment=r,e.Profiler=a,e.PureComponent=b,e.StrictMode=i,e.Suspense=l,e.ViewTransition=p,e.__CLIENT_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE=w,e.__COMPILER_RUNTIME={__proto__:null,c:function(e){return w.H.useMemoCache(e)}},e.addTransitionType=ce,e.cache=function(e){return function(){return e.apply(null,arguments)}},e.cacheSignal=function(){return null},e.cloneElement=function(e,t,n){if(e==null)throw Error(`The argument must be a React element, but you passed `+e+`.`);var r=g({},e.props),i=e.key;if(t!=null)for(a in t.key!==void 0&&(i=``+t.key),t)!T.call(t,a)||a===`key`||a===`__self`||a===`__source`||a===`ref`&&t.ref===void 0||(r[a]=t[a]);var a=arguments.length-2;if(a===1)r.children=n;else if(1<a){for(var o=Array(a),s=0;s<a;s++)o[s]=arguments[s+2];r.children=o}return E(e.type,i,r)},e.createContext=function(e){return e={$$typeof:s,_currentValue:e,_currentValue2:e,_threadCount:0,Provider:null,Consumer:null},e.Provider=e,e.Consumer={$$typeof:o,_context:e},e},e.createElement=function(e,t,n){var r,i={},a=null;if(t!=null)for(r in t.key!==void 0&&(a=``+t.key),t)T.call(t,r)&&r!==`key`&&r!==`__self`&&r!==`__source`&&(i[r]=t[r]);var o=arguments.length-2;if(o===1)i.children=n;else if(1<o){for(var s=Array(o),c=0;c<o;c++)s[c]=arguments[c+2];i.children=s}if(e&&e.defaultProps)for(r in o=e.defaultProps)i[r]===void 0&&(i[r]=o[r]);return E(e,a,i)},e.createRef=function(){return{current:null}},e.forwardRef=function(e){return{$$typeof:c,render:e}},e.isValidElement=D,e.lazy=function(e){return{$$typeof:d,_payload:{_status:-1,_result:e},_init:ae}},e.memo=function(e,t){return{$$typeof:u,type:e,compare:t===void 0?null:t}},e.startTransition=se,e.unstable_useCacheRefresh=function(){return w.H.useCacheRefresh()},e.use=function(e){return w.H.use(e)},e.useActionState=function(e,t,n){return w.H.useActionState(e,t,n)},e.useCallback=function(e,t){return w.H.useCallback(e,t)},e.useContext=function(e){return w.H.useContext(e)},e.useDebugValue=function(){},e.useDeferredValue=function(e,t){return w.H.useDeferredValue(e,t)},e.useEffect=function(e,t){return w.H.useEffect(e,t)},e.useEffectEvent=function(e){return w.H.useEffectEvent(e)},e.useId=function(){return w.H.useId()},e.useImperativeHandle=function(e,t,n){return w.H.useImperativeHandle(e,t,n)},e.useInsertionEffect=function(e,t){return w.H.useInsertionEffect(e,t)},e.useLayoutEffect=function(e,t){return w.H.useLayoutEffect(e,t)},e.useMemo=function(e,t){return w.H.useMemo(e,t)},e.useOptimistic=function(e,t){return w.H.useOptimistic(e,t)},e.useReducer=function(e,t,n){return w.H.useReducer(e,t,n)},e.useRef=function(e){return w.H.useRef(e)},e.useState=function(e){return w.H.useState(e)},e.useSyncExternalStore=function(e,t,n){return w.H.useSyncExternalStore(e,t,n)},e.useTransition=function(){return w.H.useTransition()},e.version=`19.3.1`})),x=o(((e,t)=>{t.exports=b()})),S=c(x(),1);function C(e){let t=S.createContext(null);return[t,()=>{let n=S.use(t);if(n===null)throw Error(e);return n}]}function w(e,t=`size`,n=!0){if(e!==void 0)return y(e)?n?g(e):e:`var(--${t}-${e})`}function T(e){return w(e,`mantine-spacing`)}function E(e){return e===void 0?`var(--mantine-radius-default)`:w(e,`mantine-radius`)}function D(e){return w(e,`mantine-font-size`)}function ee(e){return w(e,`mantine-line-height`,!1)}function te(e){if(e)return w(e,`mantine-shadow`,!1)}function ne(e){return typeof e==`object`&&e?`base`in e?e.base:void 0:e}function re(e=`mantine-`){return`${e}${Math.random().toString(36).slice(2,11)}`}function ie(e,t){if(typeof t==`boolean`)return t;if(typeof window<`u`&&`matchMedia`in window)try{return window.matchMedia(e).matches}catch{}return!1}function ae(e,t,{getInitialValueInEffect:n}={getInitialValueInEffect:!0}){let[r,i]=S.useState(n?t:ie(e));return S.useEffect(()=>{try{if(`matchMedia`in window){let t=window.matchMedia(e);i(t.matches);let n=e=>i(e.matches);return t.addEventListener(`change`,n),()=>{t.removeEventListener(`change`,n)}}}catch{}},[e]),r||!1}function oe(e,t){let n=S.useRef(!1),r=S.useRef(null),i=S.useRef(void 0),a={};S.useEffect(()=>{let o=r.current===a,s=i.current;if(r.current=a,i.current=t,!n.current)n.current=!0;else if(!o&&!(t&&s&&!function(e,t){return e.length!==t.length||t.some((t,n)=>!Object.is(t,e[n]))}(s,t)))return e()},t)}var se=typeof document<`u`?S.useLayoutEffect:S.useEffect;function ce(e,t,n={leading:!1}){let[r,i]=S.useState(e),a=S.useRef(!1),o=S.useRef(null),s=S.useRef(!1),c=S.useRef(e);c.current=e;let l=S.useCallback(()=>{window.clearTimeout(o.current),o.current=null},[]),u=S.useCallback(()=>{l(),s.current=!1},[]),d=S.useCallback(()=>{o.current&&(u(),s.current=!1,i(c.current))},[]);return S.useEffect(()=>{a.current&&(l(),!s.current&&n.leading?(s.current=!0,i(e),o.current=window.setTimeout(()=>{s.current=!1},t)):o.current=window.setTimeout(()=>{s.current=!1,i(e)},t))},[e,n.leading,t]),S.useEffect(()=>(a.current=!0,u),[]),[r,u,{cancel:u,flush:d}]}function le(e){let t=S.useId(),[n,r]=S.useState(`mantine-${t.replace(/:/g,``)}`),i=S.useRef(!1);return se(()=>{i.current||(i.current=!0,r(re()))},[]),typeof e==`string`?e:n}function ue(e,t){if(typeof e==`function`)return e(t);typeof e==`object`&&e&&`current`in e&&(e.current=t)}function de(...e){let t=new Map;return n=>{if(e.forEach(e=>{let r=ue(e,n);r&&t.set(e,r)}),t.size>0)return()=>{e.forEach(e=>{let n=t.get(e);n&&typeof n==`function`?n():ue(e,null)}),t.clear()}}}function fe(...e){return S.useCallback(de(...e),e)}function pe({value:e,defaultValue:t,finalValue:n,onChange:r=()=>{}}){let[i,a]=S.useState(t===void 0?n:t);return e===void 0?[i,(e,...t)=>{a(e),r?.(e,...t)},!1]:[e,r,!0]}function me(e,t){return ae(`(prefers-reduced-motion: reduce)`,e,t)}var he=o((e=>{var t=x();function n(e){var t=`https://react.dev/errors/`+e;if(1<arguments.length){t+=`?args[]=`+encodeURIComponent(arguments[1]);for(var n=2;n<arguments.length;n++)t+=`&args[]=`+encodeURIComponent(arguments[n])}return`Minified React error #`+e+`; visit `+t+` for the full message or use the non-minified dev environment for full errors and additional helpful warnings.`}function r(){}var i={d:{f:r,r:function(){throw Error(n(522))},D:r,C:r,L:r,m:r,X:r,S:r,M:r},p:0,findDOMNode:null},a=Symbol.for(`react.portal`),o=Symbol.for(`react.recoverable`),s=Symbol.for(`react.optimistic_key`),c=t.__CLIENT_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE;function l(e,t){if(e===`font`)return``;if(typeof t==`string`)return t===`use-credentials`?t:``}e.__DOM_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE=i,e.browser=function(e){return{$$typeof:o,_reason:e}},e.createPortal=function(e,t){var r=2<arguments.length&&arguments[2]!==void 0?arguments[2]:null;if(!t||t.nodeType!==1&&t.nodeType!==9&&t.nodeType!==11)throw Error(n(299));return function(e,t,n){var r=3<arguments.length&&arguments[3]!==void 0?arguments[3]:null;return{$$typeof:a,key:r==null?null:r===s?s:``+r,children:e,containerInfo:t,implementation:n}}(e,t,null,r)},e.flushSync=function(e){var t=c.T,n=i.p;try{if(c.T=null,i.p=2,e)return e()}finally{c.T=t,i.p=n,i.d.f()}},e.preconnect=function(e,t){typeof e==`string`&&(t?(t=t.crossOrigin,t=typeof t==`string`?t===`use-credentials`?t:``:void 0):t=null,i.d.C(e,t))},e.prefetchDNS=function(e){typeof e==`string`&&i.d.D(e)},e.preinit=function(e,t){if(typeof e==`string`&&t&&typeof t.as==`string`){var n=t.as,r=l(n,t.crossOrigin),a=typeof t.integrity==`string`?t.integrity:void 0,o=typeof t.fetchPriority==`string`?t.fetchPriority:void 0;n===`style`?i.d.S(e,typeof t.precedence==`string`?t.precedence:void 0,{crossOrigin:r,integrity:a,fetchPriority:o}):n===`script`&&i.d.X(e,{crossOrigin:r,integrity:a,fetchPriority:o,nonce:typeof t.nonce==`string`?t.nonce:void 0})}},e.preinitModule=function(e,t){if(typeof e==`string`){if(typeof t==`object`&&t){if(t.as==null||t.as===`script`){var n=l(t.as,t.crossOrigin);i.d.M(e,{crossOrigin:n,integrity:typeof t.integrity==`string`?t.integrity:void 0,nonce:typeof t.nonce==`string`?t.nonce:void 0,fetchPriority:typeof t.fetchPriority==`string`?t.fetchPriority:void 0})}}else t??i.d.M(e)}},e.preload=function(e,t){if(typeof e==`string`&&typeof t==`object`&&t&&typeof t.as==`string`){var n=t.as,r=l(n,t.crossOrigin);i.d.L(e,n,{crossOrigin:r,integrity:typeof t.integrity==`string`?t.integrity:void 0,nonce:typeof t.nonce==`string`?t.nonce:void 0,type:typeof t.type==`string`?t.type:void 0,fetchPriority:typeof t.fetchPriority==`string`?t.fetchPriority:void 0,referrerPolicy:typeof t.referrerPolicy==`string`?t.referrerPolicy:void 0,imageSrcSet:typeof t.imageSrcSet==`string`?t.imageSrcSet:void 0,imageSizes:typeof t.imageSizes==`string`?t.imageSizes:void 0,media:typeof t.media==`string`?t.media:void 0})}},e.preloadModule=function(e,t){if(typeof e==`string`){if(t){var n=l(t.as,t.crossOrigin);i.d.m(e,{as:typeof t.as==`string`&&t.as!==`script`?t.as:void 0,crossOrigin:n,integrity:typeof t.integrity==`string`?t.integrity:void 0,nonce:typeof t.nonce==`string`?t.nonce:void 0,fetchPriority:typeof t.fetchPriority==`string`?t.fetchPriority:void 0})}else i.d.m(e)}},e.requestFormReset=function(e){i.d.r(e)},e.unstable_batchedUpdates=function(e,t){return e(t)},e.useFormState=function(e,t,n){return c.H.useFormState(e,t,n)},e.useFormStatus=function(){return c.H.useHostTransitionStatus()},e.version=`19.3.1`})),ge=o(((e,t)=>{function n(){if(typeof __REACT_DEVTOOLS_GLOBAL_HOOK__<`u`&&typeof __REACT_DEVTOOLS_GLOBAL_HOOK__.checkDCE==`function`)try{__REACT_DEVTOOLS_GLOBAL_HOOK__.checkDCE(n)}catch(e){console.error(e)}}n(),t.exports=he()}));function O(e){return e}function _e(e){var t,n,r=``;if(typeof e==`string`||typeof e==`number`)r+=e;else if(typeof e==`object`){if(Array.isArray(e)){var i=e.length;for(t=0;t<i;t++)e[t]&&(n=_e(e[t]))&&(r&&(r+=` `),r+=n)}else for(n in e)e[n]&&(r&&(r+=` `),r+=n)}return r}function ve(){for(var e,t,n=0,r=``,i=arguments.length;n<i;n++)(e=arguments[n])&&(t=_e(e))&&(r&&(r+=` `),r+=t);return r}var ye={};function k(e){let t={};return e.forEach(e=>{Object.entries(e).forEach(([e,n])=>{t[e]?t[e]=ve(t[e],n):t[e]=n})}),t}function A({theme:e,classNames:t,props:n,stylesCtx:r}){return k((Array.isArray(t)?t:[t]).map(t=>typeof t==`function`?t(e,n,r):t||ye))}function be({theme:e,styles:t,props:n,stylesCtx:r}){let i=Array.isArray(t)?t:[t],a={};for(let t of i)typeof t==`function`?Object.assign(a,t(e,n,r)):t&&Object.assign(a,t);return a}function xe(e){return e===`auto`||e===`dark`||e===`light`}function Se({key:e=`mantine-color-scheme-value`}={}){let t;return{get:t=>{if(typeof window>`u`)return t;try{let n=window.localStorage.getItem(e);return xe(n)?n:t}catch{return t}},set:t=>{try{window.localStorage.setItem(e,t)}catch(e){console.warn(`[@mantine/core] Local storage color scheme manager was unable to save color scheme.`,e)}},subscribe:n=>{t=t=>{t.storageArea===window.localStorage&&t.key===e&&xe(t.newValue)&&n(t.newValue)},window.addEventListener(`storage`,t)},unsubscribe:()=>{window.removeEventListener(`storage`,t)},clear:()=>{window.localStorage.removeItem(e)}}}function Ce(e,t){return typeof e.primaryShade==`number`?e.primaryShade:t===`dark`?e.primaryShade.dark:e.primaryShade.light}function we(e){let t=e.replace(`#`,``);if((t.length===3||t.length===4)&&(t=t.split(``).map(e=>e+e).join(``)),t.length===8){let e=parseInt(t.slice(6,8),16)/255;return{r:parseInt(t.slice(0,2),16),g:parseInt(t.slice(2,4),16),b:parseInt(t.slice(4,6),16),a:e}}let n=parseInt(t,16);return{r:n>>16&255,g:n>>8&255,b:n&255,a:1}}function j(e){let[t,n,r,i]=e.replace(/[^0-9,./%\s]/g,``).trim().replace(/\s+/g,` `).split(/ ?[/,] ?| /,4).map((e,t)=>e.endsWith(`%`)?parseFloat(e)/100*(t===3?1:255):Number(e));return{r:t,g:n,b:r,a:i===void 0?1:i}}function Te(e){let t=e.match(/^hsla?\(\s*([-+]?(?:\d*\.)?\d+)\s*,\s*((?:\d*\.)?\d+%)\s*,\s*((?:\d*\.)?\d+%)\s*(?:,\s*((?:\d*\.)?\d+%?)\s*)?\)$/i);if(!t)return{r:0,g:0,b:0,a:1};let n=(parseFloat(t[1])%360+360)%360,r=parseFloat(t[2])/100,i=parseFloat(t[3])/100,a=t[4]?parseFloat(t[4])/(t[4].endsWith(`%`)?100:1):void 0,o=(1-Math.abs(2*i-1))*r,s=n/60,c=o*(1-Math.abs(s%2-1)),l=i-o/2,u,d,f;return s>=0&&s<1?(u=o,d=c,f=0):s>=1&&s<2?(u=c,d=o,f=0):s>=2&&s<3?(u=0,d=o,f=c):s>=3&&s<4?(u=0,d=c,f=o):s>=4&&s<5?(u=c,d=0,f=o):(u=o,d=0,f=c),{r:Math.round((u+l)*255),g:Math.round((d+l)*255),b:Math.round((f+l)*255),a:a===void 0?1:a}}function Ee(e){return function(e){return/^#?([0-9A-F]{3,4}|[0-9A-F]{6}|[0-9A-F]{8})$/i.test(e)}(e)?we(e):e.startsWith(`rgb`)?j(e):e.startsWith(`hsl`)?Te(e):{r:0,g:0,b:0,a:1}}function et(e){return e<=.03928?e/12.92:((e+.055)/1.055)**2.4}function tt(e){if(e.startsWith(`oklch(`))return(function(e){let t=e.match(/oklch\((.*?)%\s/);return t?parseFloat(t[1]):null}(e)||0)/100;let{r:t,g:n,b:r}=Ee(e),i=t/255,a=n/255,o=r/255,s=et(i),c=et(a),l=et(o);return .2126*s+.7152*c+.0722*l}function nt(e,t=.179){return!e.startsWith(`var(`)&&tt(e)>t}function rt({color:e,theme:t,colorScheme:n}){if(typeof e!=`string`)throw Error(`[@mantine/core] Failed to parse color. Expected color to be a string, instead got ${typeof e}`);if(e===`bright`)return{color:e,value:n===`dark`?t.white:t.black,shade:void 0,isThemeColor:!1,isLight:nt(n===`dark`?t.white:t.black,t.luminanceThreshold),variable:`--mantine-color-bright`};if(e===`dimmed`)return{color:e,value:n===`dark`?t.colors.dark[2]:t.colors.gray[7],shade:void 0,isThemeColor:!1,isLight:nt(n===`dark`?t.colors.dark[2]:t.colors.gray[6],t.luminanceThreshold),variable:`--mantine-color-dimmed`};if(e===`white`||e===`black`)return{color:e,value:e===`white`?t.white:t.black,shade:void 0,isThemeColor:!1,isLight:nt(e===`white`?t.white:t.black,t.luminanceThreshold),variable:`--mantine-color-${e}`};let[r,i]=e.split(`.`),a=i?Number(i):void 0,o=r in t.colors;if(o){let e=a===void 0?t.colors[r][Ce(t,n||`light`)]:t.colors[r][a];return{color:r,value:e,shade:a,isThemeColor:o,isLight:nt(e,t.luminanceThreshold),variable:i?`--mantine-color-${r}-${a}`:`--mantine-color-${r}-filled`}}return{color:e,value:e,isThemeColor:o,isLight:nt(e,t.luminanceThreshold),shade:a,variable:void 0}}function it(e,t){let n=rt({color:e||t.primaryColor,theme:t});return n.variable?`var(${n.variable})`:e}function at(e){return!!e&&typeof e==`object`&&`mantine-virtual-color`in e}function ot(e,t){if(e.startsWith(`var(`))return`color-mix(in srgb, ${e}, black ${t*100}%)`;let{r:n,g:r,b:i,a}=Ee(e),o=1-t,s=e=>Math.round(e*o);return`rgba(${s(n)}, ${s(r)}, ${s(i)}, ${a})`}function st(e,t){let n={from:e?.from||t.defaultGradient.from,to:e?.to||t.defaultGradient.to,deg:e?.deg??t.defaultGradient.deg??0},r=it(n.from,t),i=it(n.to,t);return`linear-gradient(${n.deg}deg, ${r} 0%, ${i} 100%)`}function ct(e,t){if(typeof e!=`string`||t>1||t<0)return`rgba(0, 0, 0, 1)`;if(e.startsWith(`var(`))return`color-mix(in srgb, ${e}, transparent ${(1-t)*100}%)`;if(e.startsWith(`oklch`))return e.includes(`/`)?e.replace(/\/\s*[\d.]+\s*\)/,`/ ${t})`):e.replace(`)`,` / ${t})`);let{r:n,g:r,b:i}=Ee(e);return`rgba(${n}, ${r}, ${i}, ${t})`}var lt=ct,ut=({color:e,theme:t,variant:n,gradient:r,autoContrast:i})=>{let a=rt({color:e,theme:t}),o=typeof i==`boolean`?i:t.autoContrast;if(n===`none`)return{background:`transparent`,hover:`transparent`,color:`inherit`,border:`none`};if(n===`filled`){let n=a.isThemeColor&&a.shade===void 0&&at(t.colors[a.color]),r=o?n?`var(--mantine-color-${a.color}-contrast)`:a.isLight?`var(--mantine-color-black)`:`var(--mantine-color-white)`:`var(--mantine-color-white)`;return a.isThemeColor?a.shade===void 0?{background:`var(--mantine-color-${e}-filled)`,hover:`var(--mantine-color-${e}-filled-hover)`,color:r,border:`${g(1)} solid transparent`}:{background:`var(--mantine-color-${a.color}-${a.shade})`,hover:`var(--mantine-color-${a.color}-${a.shade===9?8:a.shade+1})`,color:r,border:`${g(1)} solid transparent`}:{background:e,hover:ot(e,.1),color:r,border:`${g(1)} solid transparent`}}if(n===`light`){if(a.isThemeColor){if(a.shade===void 0)return{background:`var(--mantine-color-${e}-light)`,hover:`var(--mantine-color-${e}-light-hover)`,color:`var(--mantine-color-${e}-light-color)`,border:`${g(1)} solid transparent`};let n=t.colors[a.color][a.shade];return{background:n,hover:ot(n,.1),color:`var(--mantine-color-${a.color}-light-color)`,border:`${g(1)} solid transparent`}}return{background:ct(e,.1),hover:ct(e,.12),color:e,border:`${g(1)} solid transparent`}}return n===`outline`?a.isThemeColor?a.shade===void 0?{background:`transparent`,hover:`var(--mantine-color-${e}-outline-hover)`,color:`var(--mantine-color-${e}-outline)`,border:`${g(1)} solid var(--mantine-color-${e}-outline)`}:{background:`transparent`,hover:ct(t.colors[a.color][a.shade],.05),color:`var(--mantine-color-${a.color}-${a.shade})`,border:`${g(1)} solid var(--mantine-color-${a.color}-${a.shade})`}:{background:`transparent`,hover:ct(e,.05),color:e,border:`${g(1)} solid ${e}`}:n===`subtle`?a.isThemeColor?a.shade===void 0?{background:`transparent`,hover:`var(--mantine-color-${e}-light-hover)`,color:`var(--mantine-color-${e}-light-color)`,border:`${g(1)} solid transparent`}:{background:`transparent`,hover:ct(t.colors[a.color][a.shade],.12),color:`var(--mantine-color-${a.color}-${Math.min(a.shade,6)})`,border:`${g(1)} solid transparent`}:{background:`transparent`,hover:ct(e,.12),color:e,border:`${g(1)} solid transparent`}:n===`transparent`?a.isThemeColor?a.shade===void 0?{background:`transparent`,hover:`transparent`,color:`var(--mantine-color-${e}-light-color)`,border:`${g(1)} solid transparent`}:{background:`transparent`,hover:`transparent`,color:`var(--mantine-color-${a.color}-${Math.min(a.shade,6)})`,border:`${g(1)} solid transparent`}:{background:`transparent`,hover:`transparent`,color:e,border:`${g(1)} solid transparent`}:n===`white`?a.isThemeColor?a.shade===void 0?{background:`var(--mantine-color-white)`,hover:ot(t.white,.01),color:`var(--mantine-color-${e}-filled)`,border:`${g(1)} solid transparent`}:{background:`var(--mantine-color-white)`,hover:ot(t.white,.01),color:`var(--mantine-color-${a.color}-${a.shade})`,border:`${g(1)} solid transparent`}:{background:`var(--mantine-color-white)`,hover:ot(t.white,.01),color:e,border:`${g(1)} solid transparent`}:n===`gradient`?{background:st(r,t),hover:st(r,t),color:`var(--mantine-color-white)`,border:`none`}:n==="default"?{background:`var(--mantine-color-default)`,hover:`var(--mantine-color-default-hover)`,color:`var(--mantine-color-default-color)`,border:`${g(1)} solid var(--mantine-color-default-border)`}:{}};function dt({color:e,theme:t,autoContrast:n,colorScheme:r}){return(typeof n==`boolean`?n:t.autoContrast)&&rt({color:e||t.primaryColor,theme:t,colorScheme:r}).isLight?`var(--mantine-color-black)`:`var(--mantine-color-white)`}function ft(e,t,n){return dt({color:n===`dark`?e.dark:e.light,theme:t,colorScheme:n,autoContrast:!0})}function pt(e,t){let n=e.colors[e.primaryColor];return at(n)?e.autoContrast?ft(n,e,t):`var(--mantine-color-white)`:dt({color:n[Ce(e,t)],theme:e,autoContrast:null})}function mt(e,t){return typeof e==`boolean`?e:t.autoContrast}var ht=S.createContext(null);function gt(){let e=S.use(ht);if(!e)throw Error(`[@mantine/core] MantineProvider was not found in tree`);return e}function _t(){return gt().getStyleNonce}function vt(){return gt().env||`default`}function yt(e,t){let n=typeof window<`u`&&`matchMedia`in window&&window.matchMedia(`(prefers-color-scheme: dark)`)?.matches,r=e===`auto`?n?`dark`:`light`:e;t()?.setAttribute(`data-mantine-color-scheme`,r)}function bt({manager:e,defaultColorScheme:t,getRootElement:n,forceColorScheme:r}){let i=S.useRef(null),[a,o]=S.useState(()=>e.get(t)),s=r||a,c=S.useCallback(t=>{r||(yt(t,n),o(t),e.set(t))},[e.set,s,r]),l=S.useCallback(()=>{o(t),yt(t,n),e.clear()},[e.clear,t]);return S.useEffect(()=>(e.subscribe(o),e.unsubscribe),[e.subscribe,e.unsubscribe]),se(()=>{yt(e.get(t),n)},[]),S.useEffect(()=>{if(r)return yt(r,n),()=>{};r===void 0&&yt(a,n),typeof window<`u`&&`matchMedia`in window&&(i.current=window.matchMedia(`(prefers-color-scheme: dark)`));let e=e=>{a===`auto`&&yt(e.matches?`dark`:`light`,n)};return i.current?.addEventListener(`change`,e),()=>i.current?.removeEventListener(`change`,e)},[a,r]),{colorScheme:s,setColorScheme:c,clearColorScheme:l}}var xt=o((e=>{var t=Symbol.for(`react.transitional.element`);function n(e,n,r){var i=null;if(r!==void 0&&(i=``+r),n.key!==void 0&&(i=``+n.key),`key`in n)for(var a in r={},n)a!==`key`&&(r[a]=n[a]);else r=n;return n=r.ref,{$$typeof:t,type:e,key:i,ref:n===void 0?null:n,props:r}}e.Fragment=Symbol.for(`react.fragment`),e.jsx=n,e.jsxs=n})),St=o(((e,t)=>{t.exports=xt()})),Ct={dark:[`#C9C9C9`,`#b8b8b8`,`#828282`,`#696969`,`#424242`,`#3b3b3b`,`#2e2e2e`,`#242424`,`#1f1f1f`,`#141414`],gray:[`#f8f9fa`,`#f1f3f5`,`#e9ecef`,`#dee2e6`,`#ced4da`,`#adb5bd`,`#868e96`,`#495057`,`#343a40`,`#212529`],red:[`#fff5f5`,`#ffe3e3`,`#ffc9c9`,`#ffa8a8`,`#ff8787`,`#ff6b6b`,`#fa5252`,`#f03e3e`,`#e03131`,`#c92a2a`],pink:[`#fff0f6`,`#ffdeeb`,`#fcc2d7`,`#faa2c1`,`#f783ac`,`#f06595`,`#e64980`,`#d6336c`,`#c2255c`,`#a61e4d`],grape:[`#f8f0fc`,`#f3d9fa`,`#eebefa`,`#e599f7`,`#da77f2`,`#cc5de8`,`#be4bdb`,`#ae3ec9`,`#9c36b5`,`#862e9c`],violet:[`#f3f0ff`,`#e5dbff`,`#d0bfff`,`#b197fc`,`#9775fa`,`#845ef7`,`#7950f2`,`#7048e8`,`#6741d9`,`#5f3dc4`],indigo:[`#edf2ff`,`#dbe4ff`,`#bac8ff`,`#91a7ff`,`#748ffc`,`#5c7cfa`,`#4c6ef5`,`#4263eb`,`#3b5bdb`,`#364fc7`],blue:[`#e7f5ff`,`#d0ebff`,`#a5d8ff`,`#74c0fc`,`#4dabf7`,`#339af0`,`#228be6`,`#1c7ed6`,`#1971c2`,`#1864ab`],cyan:[`#e3fafc`,`#c5f6fa`,`#99e9f2`,`#66d9e8`,`#3bc9db`,`#22b8cf`,`#15aabf`,`#1098ad`,`#0c8599`,`#0b7285`],teal:[`#e6fcf5`,`#c3fae8`,`#96f2d7`,`#63e6be`,`#38d9a9`,`#20c997`,`#12b886`,`#0ca678`,`#099268`,`#087f5b`],green:[`#ebfbee`,`#d3f9d8`,`#b2f2bb`,`#8ce99a`,`#69db7c`,`#51cf66`,`#40c057`,`#37b24d`,`#2f9e44`,`#2b8a3e`],lime:[`#f4fce3`,`#e9fac8`,`#d8f5a2`,`#c0eb75`,`#a9e34b`,`#94d82d`,`#82c91e`,`#74b816`,`#66a80f`,`#5c940d`],yellow:[`#fff9db`,`#fff3bf`,`#ffec99`,`#ffe066`,`#ffd43b`,`#fcc419`,`#fab005`,`#f59f00`,`#f08c00`,`#e67700`],orange:[`#fff4e6`,`#ffe8cc`,`#ffd8a8`,`#ffc078`,`#ffa94d`,`#ff922b`,`#fd7e14`,`#f76707`,`#e8590c`,`#d9480f`]},wt=`-apple-system, BlinkMacSystemFont, Segoe UI, Roboto, Helvetica, Arial, sans-serif, Apple Color Emoji, Segoe UI Emoji`,Tt={scale:1,fontSmoothing:!0,focusRing:`auto`,white:`#fff`,black:`#000`,colors:Ct,primaryShade:{light:6,dark:8},primaryColor:`blue`,variantColorResolver:ut,autoContrast:!1,luminanceThreshold:.3,fontFamily:wt,fontFamilyMonospace:`ui-monospace, SFMono-Regular, Menlo, Monaco, Consolas, Liberation Mono, Courier New, monospace`,respectReducedMotion:!1,cursorType:`default`,defaultGradient:{from:`blue`,to:`cyan`,deg:45},defaultRadius:`md`,activeClassName:`mantine-active`,focusClassName:``,headings:{fontFamily:wt,fontWeight:`700`,textWrap:`wrap`,sizes:{h1:{fontSize:g(34),lineHeight:`1.3`},h2:{fontSize:g(26),lineHeight:`1.35`},h3:{fontSize:g(22),lineHeight:`1.4`},h4:{fontSize:g(18),lineHeight:`1.45`},h5:{fontSize:g(16),lineHeight:`1.5`},h6:{fontSize:g(14),lineHeight:`1.5`}}},fontSizes:{xs:g(12),sm:g(14),md:g(16),lg:g(18),xl:g(20)},lineHeights:{xs:`1.4`,sm:`1.45`,md:`1.55`,lg:`1.6`,xl:`1.65`},fontWeights:{regular:`400`,medium:`600`,bold:`700`},radius:{xs:g(2),sm:g(4),md:g(8),lg:g(16),xl:g(32)},spacing:{xs:g(10),sm:g(12),md:g(16),lg:g(20),xl:g(32)},breakpoints:{xs:`36em`,sm:`48em`,md:`62em`,lg:`75em`,xl:`88em`},shadows:{xs:`0 ${g(1)} ${g(3)} rgba(0, 0, 0, 0.05), 0 ${g(1)} ${g(2)} rgba(0, 0, 0, 0.1)`,sm:`0 ${g(1)} ${g(3)} rgba(0, 0, 0, 0.05), rgba(0, 0, 0, 0.05) 0 ${g(10)} ${g(15)} ${g(-5)}, rgba(0, 0, 0, 0.04) 0 ${g(7)} ${g(7)} ${g(-5)}`,md:`0 ${g(1)} ${g(3)} rgba(0, 0, 0, 0.05), rgba(0, 0, 0, 0.05) 0 ${g(20)} ${g(25)} ${g(-5)}, rgba(0, 0, 0, 0.04) 0 ${g(10)} ${g(10)} ${g(-5)}`,lg:`0 ${g(1)} ${g(3)} rgba(0, 0, 0, 0.05), rgba(0, 0, 0, 0.05) 0 ${g(28)} ${g(23)} ${g(-7)}, rgba(0, 0, 0, 0.04) 0 ${g(12)} ${g(12)} ${g(-7)}`,xl:`0 ${g(1)} ${g(3)} rgba(0, 0, 0, 0.05), rgba(0, 0, 0, 0.05) 0 ${g(36)} ${g(28)} ${g(-7)}, rgba(0, 0, 0, 0.04) 0 ${g(17)} ${g(17)} ${g(-7)}`},other:{},components:{}},Et=`[@mantine/core] MantineProvider: Invalid theme.primaryColor, it accepts only key of theme.colors, learn more – https://mantine.dev/theming/colors/#primary-color`,en=`[@mantine/core] MantineProvider: Invalid theme.primaryShade, it accepts only 0-9 integers or an object { light: 0-9, dark: 0-9 }`;function tn(e){return e<0||e>9?!1:parseInt(e.toString(),10)===e}function nn(e){if(!(e.primaryColor in e.colors))throw Error(Et);if(typeof e.primaryShade==`object`&&(!tn(e.primaryShade.dark)||!tn(e.primaryShade.light))||typeof e.primaryShade==`number`&&!tn(e.primaryShade))throw Error(en)}function rn(e,t){if(!t)return nn(e),e;let n=f(e,t);return t.fontFamily&&!t.headings?.fontFamily&&(n.headings={...n.headings,fontFamily:t.fontFamily}),nn(n),n}var M=St(),an=S.createContext(null),on=()=>S.use(an)||Tt;function sn(){let e=S.use(an);if(!e)throw Error(`@mantine/core: MantineProvider was not found in component tree, make sure you have it in your app`);return e}function cn({theme:e,children:t,inherit:n=!0}){let r=on(),i=S.useMemo(()=>rn(n?r:Tt,e),[e,r,n]);return M.jsx(an,{value:i,children:t})}cn.displayName=`@mantine/core/MantineThemeProvider`;function ln(e){return Object.entries(e).map(([e,t])=>`${e}: ${t};`).join(``)}function un(e,t){let n=t?[t]:[`:root`,`:host`],r=ln(e.variables),i=r?`${n.join(`, `)}{${r}}`:``,a=ln(e.dark),o=ln(e.light),s=e=>n.map(t=>t===`:host`?`${t}([data-mantine-color-scheme="${e}"])`:`${t}[data-mantine-color-scheme="${e}"]`).join(`, `);return`${i}

${a?`${s(`dark`)}{${a}}`:``}

${o?`${s(`light`)}{${o}}`:``}`}function dn({theme:e,color:t,colorScheme:n,name:r=t,withColorValues:i=!0}){if(!e.colors[t])return{};if(n===`light`){let n=Ce(e,`light`),a={[`--mantine-color-${r}-text`]:`var(--mantine-color-${r}-filled)`,[`--mantine-color-${r}-filled`]:`var(--mantine-color-${r}-${n})`,[`--mantine-color-${r}-filled-hover`]:`var(--mantine-color-${r}-${n===9?8:n+1})`,[`--mantine-color-${r}-light`]:`var(--mantine-color-${r}-1)`,[`--mantine-color-${r}-light-hover`]:`var(--mantine-color-${r}-2)`,[`--mantine-color-${r}-light-color`]:`var(--mantine-color-${r}-9)`,[`--mantine-color-${r}-outline`]:`var(--mantine-color-${r}-${n})`,[`--mantine-color-${r}-outline-hover`]:lt(e.colors[t][n],.05)};return i?{[`--mantine-color-${r}-0`]:e.colors[t][0],[`--mantine-color-${r}-1`]:e.colors[t][1],[`--mantine-color-${r}-2`]:e.colors[t][2],[`--mantine-color-${r}-3`]:e.colors[t][3],[`--mantine-color-${r}-4`]:e.colors[t][4],[`--mantine-color-${r}-5`]:e.colors[t][5],[`--mantine-color-${r}-6`]:e.colors[t][6],[`--mantine-color-${r}-7`]:e.colors[t][7],[`--mantine-color-${r}-8`]:e.colors[t][8],[`--mantine-color-${r}-9`]:e.colors[t][9],...a}:a}let a=Ce(e,`dark`),o={[`--mantine-color-${r}-text`]:`var(--mantine-color-${r}-4)`,[`--mantine-color-${r}-filled`]:`var(--mantine-color-${r}-${a})`,[`--mantine-color-${r}-filled-hover`]:`var(--mantine-color-${r}-${a===9?8:a+1})`,[`--mantine-color-${r}-light`]:ot(e.colors[t][9],.5),[`--mantine-color-${r}-light-hover`]:ot(e.colors[t][9],.3),[`--mantine-color-${r}-light-color`]:`var(--mantine-color-${r}-0)`,[`--mantine-color-${r}-outline`]:`var(--mantine-color-${r}-${Math.max(a-4,0)})`,[`--mantine-color-${r}-outline-hover`]:lt(e.colors[t][Math.max(a-4,0)],.05)};return i?{[`--mantine-color-${r}-0`]:e.colors[t][0],[`--mantine-color-${r}-1`]:e.colors[t][1],[`--mantine-color-${r}-2`]:e.colors[t][2],[`--mantine-color-${r}-3`]:e.colors[t][3],[`--mantine-color-${r}-4`]:e.colors[t][4],[`--mantine-color-${r}-5`]:e.colors[t][5],[`--mantine-color-${r}-6`]:e.colors[t][6],[`--mantine-color-${r}-7`]:e.colors[t][7],[`--mantine-color-${r}-8`]:e.colors[t][8],[`--mantine-color-${r}-9`]:e.colors[t][9],...o}:o}function fn(e,t,n){l(t).forEach(r=>Object.assign(e,{[`--mantine-${n}-${r}`]:t[r]}))}var pn=e=>{let t=Ce(e,`light`),n=e.defaultRadius in e.radius?e.radius[e.defaultRadius]:g(e.defaultRadius),r={variables:{"--mantine-z-index-app":`100`,"--mantine-z-index-modal":`200`,"--mantine-z-index-popover":`300`,"--mantine-z-index-overlay":`400`,"--mantine-z-index-max":`9999`,"--mantine-scale":e.scale.toString(),"--mantine-cursor-type":e.cursorType,"--mantine-webkit-font-smoothing":e.fontSmoothing?`antialiased`:`unset`,"--mantine-moz-font-smoothing":e.fontSmoothing?`grayscale`:`unset`,"--mantine-color-white":e.white,"--mantine-color-black":e.black,"--mantine-line-height":e.lineHeights.md,"--mantine-font-family":e.fontFamily,"--mantine-font-family-monospace":e.fontFamilyMonospace,"--mantine-font-family-headings":e.headings.fontFamily,"--mantine-heading-font-weight":e.headings.fontWeight,"--mantine-heading-text-wrap":e.headings.textWrap,"--mantine-radius-default":n,"--mantine-primary-color-filled":`var(--mantine-color-${e.primaryColor}-filled)`,"--mantine-primary-color-filled-hover":`var(--mantine-color-${e.primaryColor}-filled-hover)`,"--mantine-primary-color-light":`var(--mantine-color-${e.primaryColor}-light)`,"--mantine-primary-color-light-hover":`var(--mantine-color-${e.primaryColor}-light-hover)`,"--mantine-primary-color-light-color":`var(--mantine-color-${e.primaryColor}-light-color)`},light:{"--mantine-color-scheme":`light`,"--mantine-primary-color-contrast":pt(e,`light`),"--mantine-color-bright":`var(--mantine-color-black)`,"--mantine-color-text":e.black,"--mantine-color-body":e.white,"--mantine-color-error":`var(--mantine-color-red-6)`,"--mantine-color-success":`var(--mantine-color-teal-8)`,"--mantine-color-placeholder":`var(--mantine-color-gray-5)`,"--mantine-color-anchor":`var(--mantine-color-${e.primaryColor}-${t})`,"--mantine-color-default":`var(--mantine-color-white)`,"--mantine-color-default-hover":`var(--mantine-color-gray-0)`,"--mantine-color-default-color":`var(--mantine-color-black)`,"--mantine-color-default-border":`var(--mantine-color-gray-4)`,"--mantine-color-dimmed":`var(--mantine-color-gray-6)`,"--mantine-color-disabled":`var(--mantine-color-gray-2)`,"--mantine-color-disabled-color":`var(--mantine-color-gray-5)`,"--mantine-color-disabled-border":`var(--mantine-color-gray-3)`},dark:{"--mantine-color-scheme":`dark`,"--mantine-primary-color-contrast":pt(e,`dark`),"--mantine-color-bright":`var(--mantine-color-white)`,"--mantine-color-text":`var(--mantine-color-dark-0)`,"--mantine-color-body":`var(--mantine-color-dark-7)`,"--mantine-color-error":`var(--mantine-color-red-8)`,"--mantine-color-success":`var(--mantine-color-teal-8)`,"--mantine-color-placeholder":`var(--mantine-color-dark-3)`,"--mantine-color-anchor":`var(--mantine-color-${e.primaryColor}-4)`,"--mantine-color-default":`var(--mantine-color-dark-6)`,"--mantine-color-default-hover":`var(--mantine-color-dark-5)`,"--mantine-color-default-color":`var(--mantine-color-white)`,"--mantine-color-default-border":`var(--mantine-color-dark-4)`,"--mantine-color-dimmed":`var(--mantine-color-dark-2)`,"--mantine-color-disabled":`var(--mantine-color-dark-6)`,"--mantine-color-disabled-color":`var(--mantine-color-dark-3)`,"--mantine-color-disabled-border":`var(--mantine-color-dark-4)`}};fn(r.variables,e.breakpoints,`breakpoint`),fn(r.variables,e.spacing,`spacing`),fn(r.variables,e.fontSizes,`font-size`),fn(r.variables,e.lineHeights,`line-height`),fn(r.variables,e.shadows,`shadow`),fn(r.variables,e.radius,`radius`),fn(r.variables,e.fontWeights,`font-weight`),e.colors[e.primaryColor].forEach((t,n)=>{r.variables[`--mantine-primary-color-${n}`]=`var(--mantine-color-${e.primaryColor}-${n})`}),l(e.colors).forEach(t=>{let n=e.colors[t];at(n)?(Object.assign(r.light,dn({theme:e,name:n.name,color:n.light,colorScheme:`light`,withColorValues:!0})),Object.assign(r.dark,dn({theme:e,name:n.name,color:n.dark,colorScheme:`dark`,withColorValues:!0})),r.light[`--mantine-color-${n.name}-contrast`]=ft(n,e,`light`),r.dark[`--mantine-color-${n.name}-contrast`]=ft(n,e,`dark`)):(n.forEach((e,n)=>{r.variables[`--mantine-color-${t}-${n}`]=e}),Object.assign(r.light,dn({theme:e,color:t,colorScheme:`light`,withColorValues:!1})),Object.assign(r.dark,dn({theme:e,color:t,colorScheme:`dark`,withColorValues:!1})))});let i=e.headings.sizes;return l(i).forEach(t=>{r.variables[`--mantine-${t}-font-size`]=i[t].fontSize,r.variables[`--mantine-${t}-line-height`]=i[t].lineHeight,r.variables[`--mantine-${t}-font-weight`]=i[t].fontWeight||e.headings.fontWeight}),r};function mn(){let e=sn(),t=_t(),n=l(e.breakpoints).reduce((t,n)=>{let r=e.breakpoints[n].includes(`px`),i=p(e.breakpoints[n]);return`${t}@media (max-width: ${r?`${i-.1}px`:_(i-.1)}) {.mantine-visible-from-${n} {display: none !important;}}@media (min-width: ${r?`${i}px`:_(i)}) {.mantine-hidden-from-${n} {display: none !important;}}`},``);return M.jsx(`style`,{"data-mantine-styles":`classes`,nonce:t?.(),children:n})}function hn({theme:e,generator:t}){let n=pn(e),r=t?.(e);return r?f(n,r):n}var gn=pn(Tt);function _n(e){let t={variables:{},light:{},dark:{}};return l(e.variables).forEach(n=>{gn.variables[n]!==e.variables[n]&&(t.variables[n]=e.variables[n])}),l(e.light).forEach(n=>{gn.light[n]!==e.light[n]&&(t.light[n]=e.light[n])}),l(e.dark).forEach(n=>{gn.dark[n]!==e.dark[n]&&(t.dark[n]=e.dark[n])}),t}function vn({cssVariablesSelector:e,deduplicateCssVariables:t}){let n=sn(),r=_t(),i=hn({theme:n,generator:gt().cssVariablesResolver}),a=(e===void 0||e===`:root`||e===`:host`)&&t,o=un(a?_n(i):i,e);return o?M.jsx(`style`,{"data-mantine-styles":!0,nonce:r?.(),children:`${o}${a?``:function(e){return un({variables:{},dark:{"--mantine-color-scheme":`dark`},light:{"--mantine-color-scheme":`light`}},e)}(e)}`}):null}vn.displayName=`@mantine/CssVariables`;function yn({respectReducedMotion:e,getRootElement:t}){se(()=>{e&&t()?.setAttribute(`data-respect-reduced-motion`,`true`)},[e])}function bn({theme:e,children:t,getStyleNonce:n,withStaticClasses:r=!0,withGlobalClasses:i=!0,deduplicateCssVariables:a=!0,withCssVariables:o=!0,cssVariablesSelector:s,classNamesPrefix:c=`mantine`,colorSchemeManager:l=Se(),defaultColorScheme:u=`light`,getRootElement:d=()=>document.documentElement,cssVariablesResolver:f,forceColorScheme:p,stylesTransform:m,env:h,deduplicateInlineStyles:g=!1}){let{colorScheme:_,setColorScheme:v,clearColorScheme:y}=bt({defaultColorScheme:u,forceColorScheme:p,manager:l,getRootElement:d});return yn({respectReducedMotion:e?.respectReducedMotion||!1,getRootElement:d}),M.jsx(ht,{value:{colorScheme:_,setColorScheme:v,clearColorScheme:y,getRootElement:d,classNamesPrefix:c,getStyleNonce:n,cssVariablesResolver:f,cssVariablesSelector:s??`:root`,withStaticClasses:r,stylesTransform:m,env:h,deduplicateInlineStyles:g},children:M.jsxs(cn,{theme:e,children:[o&&M.jsx(vn,{cssVariablesSelector:s,deduplicateCssVariables:a}),i&&M.jsx(mn,{}),t]})})}bn.displayName=`@mantine/core/MantineProvider`;function N(e,t,n){let r=sn(),i=(Array.isArray(e)?e:[e]).filter(Boolean),a={};for(let e of i){let t=r.components[e]?.defaultProps,n=typeof t==`function`?t(r):t;n&&(a={...a,...n})}return{...t,...a,...v(n)}}function xn({classNames:e,styles:t,props:n,stylesCtx:r}){let i=sn();return{resolvedClassNames:e===void 0?void 0:A({theme:i,classNames:e,props:n,stylesCtx:r||void 0}),resolvedStyles:t===void 0?void 0:be({theme:i,styles:t,props:n,stylesCtx:r||void 0})}}var Sn={always:`mantine-focus-always`,auto:`mantine-focus-auto`,never:`mantine-focus-never`};function Cn({theme:e,options:t,unstyled:n}){return ve(t?.focusable&&!n&&(e.focusClassName||Sn[e.focusRing]),t?.active&&!n&&e.activeClassName)}function wn(e,t,n=1){if(Object.is(e,t))return!0;if(n===0||typeof e!=`object`||typeof t!=`object`||e===null||t===null)return!1;if(Array.isArray(e)||Array.isArray(t)){if(!Array.isArray(e)||!Array.isArray(t)||e.length!==t.length)return!1;for(let r=0;r<e.length;r+=1)if(!wn(e[r],t[r],n-1))return!1;return!0}let r=Object.keys(e);if(r.length!==Object.keys(t).length)return!1;for(let i of r)if(!Object.hasOwn(t,i)||!wn(e[i],t[i],n-1))return!1;return!0}function Tn({selector:e,stylesCtx:t,options:n,props:r,theme:i}){return A({theme:i,classNames:n?.classNames,props:n?.props||r,stylesCtx:t})[e]}function En({selector:e,stylesCtx:t,theme:n,classNames:r,props:i}){return A({theme:n,classNames:r,props:i,stylesCtx:t})[e]}function er({rootSelector:e,selector:t,className:n}){return e===t?n:void 0}function tr({selector:e,classes:t,unstyled:n}){return n?void 0:t[e]}function nr({themeName:e,classNamesPrefix:t,selector:n,withStaticClass:r}){return r===!1?[]:e.map(e=>`${t}-${e}-${n}`)}function rr({options:e,classes:t,selector:n,unstyled:r}){return e?.variant&&!r?t[`${n}--${e.variant}`]:void 0}function ir({theme:e,options:t,themeName:n,selector:r,classNamesPrefix:i,resolvedClassNames:a,resolvedThemeClassNames:o,classes:s,unstyled:c,className:l,rootSelector:u,props:d,stylesCtx:f,withStaticClasses:p,headless:m,transformedStyles:h}){return ve(Cn({theme:e,options:t,unstyled:c||m}),o.map(e=>e[r]),rr({options:t,classes:s,selector:r,unstyled:c||m}),a[r],En({selector:r,stylesCtx:f,theme:e,classNames:h,props:d}),Tn({selector:r,stylesCtx:f,options:t,props:d,theme:e}),er({rootSelector:u,selector:r,className:l}),tr({selector:r,classes:s,unstyled:c||m}),p&&!m&&nr({themeName:n,classNamesPrefix:i,selector:r,withStaticClass:t?.withStaticClass}),t?.className)}function ar({style:e,theme:t}){return Array.isArray(e)?e.reduce((e,n)=>({...e,...ar({style:n,theme:t})}),{}):typeof e==`function`?e(t):e??{}}function or({theme:e,selector:t,options:n,props:r,stylesCtx:i,rootSelector:a,withStylesTransform:o,resolvedStyles:s,resolvedThemeStyles:c,resolvedVars:l,resolvedRootStyle:u}){return{...c[t],...s[t],...!o&&be({theme:e,styles:n?.styles,props:n?.props||r,stylesCtx:i})[t],...l[t],...a===t?u:null,...ar({style:n?.style,theme:e})}}function sr({props:e,stylesCtx:t,themeName:n,theme:r}){let i=(0,gt().stylesTransform?.styles)?.();return{getTransformedStyles:a=>i?[...a.map(n=>i(n,{props:e,theme:r,ctx:t})),...n.map(n=>i(r.components[n]?.styles,{props:e,theme:r,ctx:t}))].filter(Boolean):[],withStylesTransform:!!i}}function P({name:e,classes:t,props:n,stylesCtx:r,className:i,style:a,rootSelector:o=`root`,unstyled:s,classNames:c,styles:l,vars:u,varsResolver:d,attributes:f,stable:p}){let m=sn(),h=gt().classNamesPrefix,g=gt().withStaticClasses,_=gt().headless,y=(Array.isArray(e)?e:[e]).filter(e=>e),{withStylesTransform:b,getTransformedStyles:x}=sr({props:n,stylesCtx:r,themeName:y,theme:m}),C=A({theme:m,classNames:c,props:n,stylesCtx:r}),w=y.map(e=>A({theme:m,classNames:m.components[e]?.classNames,props:n,stylesCtx:r})),T=b?{}:be({theme:m,styles:l,props:n,stylesCtx:r}),E={};if(!b)for(let e of y){let t=be({theme:m,styles:m.components[e]?.styles,props:n,stylesCtx:r});for(let e of Object.keys(t))E[e]={...E[e],...t[e]}}let D=[_?{}:d?.(m,n,r),...y.map(e=>m.components?.[e]?.vars?.(m,n,r)),u?.(m,n,r)].reduce((e,t)=>(t&&Object.keys(t).forEach(n=>{e[n]={...e[n],...v(t[n])}}),e),{}),ee=ar({style:a,theme:m});return function(e,t,n){let r=S.useRef(null);return t?(r.current&&wn(r.current.deps,n,3)||(r.current={deps:n,getStyles:e}),r.current.getStyles):e}((e,a)=>({...f?.[e],className:ir({theme:m,options:a,themeName:y,selector:e,classNamesPrefix:h,resolvedClassNames:C,resolvedThemeClassNames:w,classes:t,unstyled:s,className:i,rootSelector:o,props:n,stylesCtx:r,withStaticClasses:g,headless:_,transformedStyles:x([a?.styles,l])}),style:or({theme:m,selector:e,options:a,props:n,stylesCtx:r,rootSelector:o,withStylesTransform:b,resolvedStyles:T,resolvedThemeStyles:E,resolvedVars:D,resolvedRootStyle:ee})}),!!p,[m,h,g,_,b?n:null,t,s,i,o,f,r,C,w,T,E,D,ee])}function cr(e){return l(e).reduce((t,n)=>e[n]===void 0?t:`${t}${n.replace(/[A-Z]/g,e=>`-${e.toLowerCase()}`)}:${e[n]};`,``).trim()}function lr({selector:e,styles:t,media:n,container:r}){let i=t?cr(t):``,a=Array.isArray(n)?n.map(t=>`@media${t.query}{${e}{${cr(t.styles)}}}`):[],o=Array.isArray(r)?r.map(t=>`@container ${t.query}{${e}{${cr(t.styles)}}}`):[];return`${i?`${e}{${i}}`:``}${a.join(``)}${o.join(``)}`.trim()}function ur(e){let t=5381;for(let n=0;n<e.length;n++)t=(t<<5)+t+e.charCodeAt(n)|0;return(t>>>0).toString(36)}function dr({deduplicate:e,...t}){let n=_t(),r=lr(t);return e?M.jsx(`style`,{href:`mantine-${ur(r)}`,precedence:`mantine`,nonce:n?.(),children:r}):M.jsx(`style`,{"data-mantine-styles":`inline`,nonce:n?.(),children:r})}function fr(e){let t=5381;for(let n=0;n<e.length;n++)t=(t<<5)+t+e.charCodeAt(n)|0;return(t>>>0).toString(36)}function pr(e){let{m:t,mx:n,my:r,mt:i,mb:a,ml:o,mr:s,me:c,ms:l,mis:u,mie:d,p:f,px:p,py:m,pt:h,pb:g,pl:_,pr:y,pe:b,ps:x,pis:S,pie:C,bd:w,bdrs:T,bg:E,c:D,opacity:ee,ff:te,fz:ne,fw:re,lts:ie,ta:ae,lh:oe,fs:se,tt:ce,td:le,w:ue,miw:de,maw:fe,h:pe,mih:me,mah:he,bgsz:ge,bgp:O,bgr:_e,bga:ve,pos:ye,top:k,left:A,bottom:be,right:xe,inset:Se,display:Ce,flex:we,hiddenFrom:j,visibleFrom:Te,lightHidden:Ee,darkHidden:et,sx:tt,...nt}=e;return{styleProps:v({m:t,mx:n,my:r,mt:i,mb:a,ml:o,mr:s,me:c,ms:l,mis:u,mie:d,p:f,px:p,py:m,pt:h,pb:g,pl:_,pr:y,pis:S,pie:C,pe:b,ps:x,bd:w,bg:E,c:D,opacity:ee,ff:te,fz:ne,fw:re,lts:ie,ta:ae,lh:oe,fs:se,tt:ce,td:le,w:ue,miw:de,maw:fe,h:pe,mih:me,mah:he,bgsz:ge,bgp:O,bgr:_e,bga:ve,pos:ye,top:k,left:A,bottom:be,right:xe,inset:Se,display:Ce,flex:we,bdrs:T,hiddenFrom:j,visibleFrom:Te,lightHidden:Ee,darkHidden:et,sx:tt}),rest:nt}}var mr={m:{type:`spacing`,property:`margin`},mt:{type:`spacing`,property:`marginTop`},mb:{type:`spacing`,property:`marginBottom`},ml:{type:`spacing`,property:`marginLeft`},mr:{type:`spacing`,property:`marginRight`},ms:{type:`spacing`,property:`marginInlineStart`},me:{type:`spacing`,property:`marginInlineEnd`},mis:{type:`spacing`,property:`marginInlineStart`},mie:{type:`spacing`,property:`marginInlineEnd`},mx:{type:`spacing`,property:`marginInline`},my:{type:`spacing`,property:`marginBlock`},p:{type:`spacing`,property:`padding`},pt:{type:`spacing`,property:`paddingTop`},pb:{type:`spacing`,property:`paddingBottom`},pl:{type:`spacing`,property:`paddingLeft`},pr:{type:`spacing`,property:`paddingRight`},ps:{type:`spacing`,property:`paddingInlineStart`},pe:{type:`spacing`,property:`paddingInlineEnd`},pis:{type:`spacing`,property:`paddingInlineStart`},pie:{type:`spacing`,property:`paddingInlineEnd`},px:{type:`spacing`,property:`paddingInline`},py:{type:`spacing`,property:`paddingBlock`},bd:{type:`border`,property:`border`},bdrs:{type:`radius`,property:`borderRadius`},bg:{type:`color`,property:`background`},c:{type:`textColor`,property:`color`},opacity:{type:`identity`,property:`opacity`},ff:{type:`fontFamily`,property:`fontFamily`},fz:{type:`fontSize`,property:`fontSize`},fw:{type:`identity`,property:`fontWeight`},lts:{type:`size`,property:`letterSpacing`},ta:{type:`identity`,property:`textAlign`},lh:{type:`lineHeight`,property:`lineHeight`},fs:{type:`identity`,property:`fontStyle`},tt:{type:`identity`,property:`textTransform`},td:{type:`identity`,property:`textDecoration`},w:{type:`spacing`,property:`width`},miw:{type:`spacing`,property:`minWidth`},maw:{type:`spacing`,property:`maxWidth`},h:{type:`spacing`,property:`height`},mih:{type:`spacing`,property:`minHeight`},mah:{type:`spacing`,property:`maxHeight`},bgsz:{type:`size`,property:`backgroundSize`},bgp:{type:`identity`,property:`backgroundPosition`},bgr:{type:`identity`,property:`backgroundRepeat`},bga:{type:`identity`,property:`backgroundAttachment`},pos:{type:`identity`,property:`position`},top:{type:`size`,property:`top`},left:{type:`size`,property:`left`},bottom:{type:`size`,property:`bottom`},right:{type:`size`,property:`right`},inset:{type:`size`,property:`inset`},display:{type:`identity`,property:`display`},flex:{type:`identity`,property:`flex`}};function hr(e,t){let n=rt({color:e,theme:t});return n.color===`dimmed`?`var(--mantine-color-dimmed)`:n.color===`bright`?`var(--mantine-color-bright)`:n.variable?`var(${n.variable})`:n.color}var gr={text:`var(--mantine-font-family)`,mono:`var(--mantine-font-family-monospace)`,monospace:`var(--mantine-font-family-monospace)`,heading:`var(--mantine-font-family-headings)`,headings:`var(--mantine-font-family-headings)`},_r=[`h1`,`h2`,`h3`,`h4`,`h5`,`h6`],vr=[`h1`,`h2`,`h3`,`h4`,`h5`,`h6`],yr={color:hr,textColor:function(e,t){let n=rt({color:e,theme:t});return n.isThemeColor&&n.shade===void 0?`var(--mantine-color-${n.color}-text)`:hr(e,t)},fontSize:function(e,t){return typeof e==`string`&&e in t.fontSizes?`var(--mantine-font-size-${e})`:typeof e==`string`&&_r.includes(e)?`var(--mantine-${e}-font-size)`:typeof e==`number`||typeof e==`string`?g(e):e},spacing:function(e,t){if(typeof e==`number`)return g(e);if(typeof e==`string`){let n=e.replace(`-`,``);if(!(n in t.spacing))return g(e);let r=`--mantine-spacing-${n}`;return e.startsWith(`-`)?`calc(var(${r}) * -1)`:`var(${r})`}return e},radius:function(e,t){return typeof e==`string`&&e in t.radius?`var(--mantine-radius-${e})`:typeof e==`number`||typeof e==`string`?g(e):e},identity:function(e){return e},size:function(e){return typeof e==`number`?g(e):e},lineHeight:function(e,t){return typeof e==`string`&&e in t.lineHeights?`var(--mantine-line-height-${e})`:typeof e==`string`&&vr.includes(e)?`var(--mantine-${e}-line-height)`:e},fontFamily:function(e){return typeof e==`string`&&e in gr?gr[e]:e},border:function(e,t){if(typeof e==`number`)return g(e);if(typeof e==`string`){let[n,r,...i]=e.split(` `).filter(e=>e.trim()!==``),a=`${g(n)}`;return r&&(a+=` ${r}`),i.length>0&&(a+=` ${hr(i.join(` `),t)}`),a.trim()}return e}};function br(e){return e.replace(`(min-width: `,``).replace(`em)`,``)}function F({media:e,...t}){let n=Object.keys(e).sort((e,t)=>Number(br(e))-Number(br(t))).map(t=>({query:t,styles:e[t]}));return{...t,media:n}}function xr(e){if(typeof e!=`object`||!e)return!1;let t=Object.keys(e);return t.length!==1||t[0]!==`base`}function Sr({styleProps:e,data:t,theme:n}){return F(l(e).reduce((r,i)=>{var a,o;if(i===`hiddenFrom`||i===`visibleFrom`||i===`sx`)return r;let s=t[i],c=Array.isArray(s.property)?s.property:[s.property],u=typeof(a=e[i])==`object`&&a?`base`in a?a.base:void 0:a;if(!xr(e[i]))return c.forEach(e=>{r.inlineStyles[e]=yr[s.type](u,n)}),r;r.hasResponsiveStyles=!0;let d=typeof(o=e[i])==`object`&&o?l(o).filter(e=>e!==`base`):[];return c.forEach(t=>{u!=null&&(r.styles[t]=yr[s.type](u,n)),d.forEach(a=>{let o=`(min-width: ${n.breakpoints[a]})`;r.media[o]={...r.media[o],[t]:yr[s.type](function(e,t){return typeof e==`object`&&e&&t in e?e[t]:e}(e[i],a),n)}})}),r},{hasResponsiveStyles:!1,styles:{},inlineStyles:{},media:{}}))}function Cr(){return`__m__-${S.useId().replace(/[:«»]/g,``)}`}var wr=function(e){return e};function Tr(e){return e}function I(e){let t=e;return t.extend=Tr,t.withProps=e=>{let n=n=>M.jsx(t,{...e,...n});return n.extend=t.extend,n.displayName=`WithProps(${t.displayName})`,n},t}function Er(e){return I(e)}function ei(e){let t=e;return t.withProps=e=>{let n=n=>M.jsx(t,{...e,...n});return n.extend=t.extend,n.displayName=`WithProps(${t.displayName})`,n},t.extend=Tr,t}function ti(e){return`data-${(e.startsWith(`data-`)?e.slice(5):e).replace(/([a-z])([A-Z])/g,`$1-$2`).toLowerCase()}`}function ni(e){return e?typeof e==`string`?{[ti(e)]:!0}:Array.isArray(e)?[...e].reduce((e,t)=>({...e,...ni(t)}),{}):function(e){return Object.keys(e).reduce((t,n)=>{let r=e[n];return r===void 0||r===``||r===!1||r===null||(t[ti(n)]=e[n]),t},{})}(e):null}function ri(e,t){return Array.isArray(e)?[...e].reduce((e,n)=>({...e,...ri(n,t)}),{}):typeof e==`function`?e(t):e??{}}function ii({theme:e,style:t,vars:n,styleProps:r}){let i=ri(t,e),a=ri(n,e);return{...i,...a,...r}}function ai({component:e,style:t,__vars:n,className:r,variant:i,mod:a,size:o,hiddenFrom:s,visibleFrom:c,lightHidden:l,darkHidden:u,renderRoot:d,__size:f,ref:p,...m}){let h=sn(),g=e||`div`,{styleProps:_,rest:v}=pr(m),b=(0,gt().stylesTransform?.sx)?.()?.(_.sx),x=Cr(),S=Sr({styleProps:_,theme:h,data:mr}),C=gt().deduplicateInlineStyles,w=C&&S.hasResponsiveStyles?function(e,t){return`__mdi__-${fr(`${e?cr(e):``}|${Array.isArray(t)?t.map(e=>`${e.query}:${cr(e.styles)}`).join(`|`):``}`)}`}(S.styles,S.media):x,T={ref:p,style:ii({theme:h,style:t,vars:n,styleProps:S.inlineStyles}),className:ve(r,b,{[w]:S.hasResponsiveStyles,"mantine-light-hidden":l,"mantine-dark-hidden":u,[`mantine-hidden-from-${s}`]:s,[`mantine-visible-from-${c}`]:c}),"data-variant":i,"data-size":y(o)?void 0:o||void 0,size:f,...ni(a),...v};return M.jsxs(M.Fragment,{children:[S.hasResponsiveStyles&&M.jsx(dr,{selector:`.${w}`,styles:S.styles,media:S.media,deduplicate:C}),typeof d==`function`?d(T):M.jsx(g,{...T})]})}ai.displayName=`@mantine/core/Box`;var L=wr(ai),oi={root:`m_87cf2631`},si={__staticSelector:`UnstyledButton`},ci=ei(e=>{let t=N(`UnstyledButton`,si,e),{className:n,component:r=`button`,__staticSelector:i,unstyled:a,classNames:o,styles:s,style:c,attributes:l,...u}=t,d=P({name:i,props:t,classes:oi,className:n,style:c,classNames:o,styles:s,unstyled:a,attributes:l});return M.jsx(L,{...d(`root`,{focusable:!0}),component:r,type:r===`button`?`button`:void 0,...u})});ci.classes=oi,ci.displayName=`@mantine/core/UnstyledButton`;var li=e=>({in:{opacity:1,transform:`scale(1)`},out:{opacity:0,transform:`scale(.9) translateY(${e===`bottom`?10:-10}px)`},transitionProperty:`transform, opacity`}),ui={fade:{in:{opacity:1},out:{opacity:0},transitionProperty:`opacity`},"fade-up":{in:{opacity:1,transform:`translateY(0)`},out:{opacity:0,transform:`translateY(30px)`},transitionProperty:`opacity, transform`},"fade-down":{in:{opacity:1,transform:`translateY(0)`},out:{opacity:0,transform:`translateY(-30px)`},transitionProperty:`opacity, transform`},"fade-left":{in:{opacity:1,transform:`translateX(0)`},out:{opacity:0,transform:`translateX(30px)`},transitionProperty:`opacity, transform`},"fade-right":{in:{opacity:1,transform:`translateX(0)`},out:{opacity:0,transform:`translateX(-30px)`},transitionProperty:`opacity, transform`},scale:{in:{opacity:1,transform:`scale(1)`},out:{opacity:0,transform:`scale(0)`},common:{transformOrigin:`top`},transitionProperty:`transform, opacity`},"scale-y":{in:{opacity:1,transform:`scaleY(1)`},out:{opacity:0,transform:`scaleY(0)`},common:{transformOrigin:`top`},transitionProperty:`transform, opacity`},"scale-x":{in:{opacity:1,transform:`scaleX(1)`},out:{opacity:0,transform:`scaleX(0)`},common:{transformOrigin:`left`},transitionProperty:`transform, opacity`},"skew-up":{in:{opacity:1,transform:`translateY(0) skew(0deg, 0deg)`},out:{opacity:0,transform:`translateY(-20px) skew(-10deg, -5deg)`},common:{transformOrigin:`top`},transitionProperty:`transform, opacity`},"skew-down":{in:{opacity:1,transform:`translateY(0) skew(0deg, 0deg)`},out:{opacity:0,transform:`translateY(20px) skew(-10deg, -5deg)`},common:{transformOrigin:`bottom`},transitionProperty:`transform, opacity`},"rotate-left":{in:{opacity:1,transform:`translateY(0) rotate(0deg)`},out:{opacity:0,transform:`translateY(20px) rotate(-5deg)`},common:{transformOrigin:`bottom`},transitionProperty:`transform, opacity`},"rotate-right":{in:{opacity:1,transform:`translateY(0) rotate(0deg)`},out:{opacity:0,transform:`translateY(20px) rotate(5deg)`},common:{transformOrigin:`top`},transitionProperty:`transform, opacity`},"slide-down":{in:{opacity:1,transform:`translateY(0)`},out:{opacity:0,transform:`translateY(-100%)`},common:{transformOrigin:`top`},transitionProperty:`transform, opacity`},"slide-up":{in:{opacity:1,transform:`translateY(0)`},out:{opacity:0,transform:`translateY(100%)`},common:{transformOrigin:`bottom`},transitionProperty:`transform, opacity`},"slide-left":{in:{opacity:1,transform:`translateX(0)`},out:{opacity:0,transform:`translateX(100%)`},common:{transformOrigin:`left`},transitionProperty:`transform, opacity`},"slide-right":{in:{opacity:1,transform:`translateX(0)`},out:{opacity:0,transform:`translateX(-100%)`},common:{transformOrigin:`right`},transitionProperty:`transform, opacity`},pop:{...li(`bottom`),common:{transformOrigin:`center center`}},"pop-bottom-left":{...li(`bottom`),common:{transformOrigin:`bottom left`}},"pop-bottom-right":{...li(`bottom`),common:{transformOrigin:`bottom right`}},"pop-top-left":{...li(`top`),common:{transformOrigin:`top left`}},"pop-top-right":{...li(`top`),common:{transformOrigin:`top right`}}},di={entering:`in`,entered:`in`,exiting:`out`,exited:`out`,"pre-exiting":`out`,"pre-entering":`out`};function fi({transition:e,state:t,duration:n,timingFunction:r}){let i={WebkitBackfaceVisibility:`hidden`,transitionDuration:`${n}ms`,transitionTimingFunction:r};return typeof e==`string`?e in ui?{transitionProperty:ui[e].transitionProperty,...i,...ui[e].common,...ui[e][di[t]]}:{}:{transitionProperty:e.transitionProperty,...i,...e.common,...e[di[t]]}}var pi=c(ge(),1);function mi({duration:e,exitDuration:t,timingFunction:n,mounted:r,onEnter:i,onExit:a,onEntered:o,onExited:s,enterDelay:c,exitDelay:l}){let u=sn(),d=me(),f=u.respectReducedMotion?d:!1,[p,m]=S.useState(f?0:e),[h,g]=S.useState(r?`entered`:`exited`),_=S.useRef(-1),v=S.useRef(-1),y=S.useRef(-1);function b(){window.clearTimeout(_.current),window.clearTimeout(v.current),cancelAnimationFrame(y.current),y.current=-1}let x=n=>{b();let r=n?i:a,c=n?o:s,l=f?0:n?e:t;if(m(l),l===0)typeof r==`function`&&r(),typeof c==`function`&&c(),g(n?`entered`:`exited`);else{let e=requestAnimationFrame(()=>{pi.flushSync(()=>{g(n?`pre-entering`:`pre-exiting`)}),y.current===e&&(y.current=requestAnimationFrame(()=>{typeof r==`function`&&r(),g(n?`entering`:`exiting`),_.current=window.setTimeout(()=>{typeof c==`function`&&c(),g(n?`entered`:`exited`)},l)}))});y.current=e}},C=e=>{b(),typeof(e?c:l)==`number`?v.current=window.setTimeout(()=>{x(e)},e?c:l):x(e)};return oe(()=>{C(r)},[r]),S.useEffect(()=>()=>{b()},[]),{transitionDuration:p,transitionStatus:h,transitionTimingFunction:n||`ease`}}function hi({keepMounted:e,keepMountedMode:t=`activity`,transition:n=`fade`,duration:r=250,exitDuration:i=r,mounted:a,children:o,timingFunction:s=`ease`,onExit:c,onEntered:l,onEnter:u,onExited:d,enterDelay:f,exitDelay:p}){let m=vt(),{transitionDuration:h,transitionStatus:g,transitionTimingFunction:_}=mi({mounted:a,exitDuration:i,duration:r,timingFunction:s,onExit:c,onEntered:l,onEnter:u,onExited:d,enterDelay:f,exitDelay:p});if(m===`test`)return a?M.jsx(M.Fragment,{children:o({})}):e?o({display:`none`}):null;if(h===0)return e?t===`display-none`?a?M.jsx(M.Fragment,{children:o({})}):o({display:`none`}):M.jsx(S.Activity,{mode:a?`visible`:`hidden`,children:o({})}):a?M.jsx(M.Fragment,{children:o({})}):null;let v=g===`exited`;if(e){let e=o(v?t===`display-none`?{display:`none`}:{}:fi({transition:n,duration:h,state:g,timingFunction:_}));return t===`display-none`?e:M.jsx(S.Activity,{mode:v?`hidden`:`visible`,children:e})}return v?null:M.jsx(M.Fragment,{children:o(fi({transition:n,duration:h,state:g,timingFunction:_}))})}hi.displayName=`@mantine/core/Transition`;var gi={root:`m_5ae2e3c`,barsLoader:`m_7a2bd4cd`,bar:`m_870bb79`,"bars-loader-animation":`m_5d2b3b9d`,dotsLoader:`m_4e3f22d7`,dot:`m_870c4af`,"loader-dots-animation":`m_aac34a1`,ovalLoader:`m_b34414df`,"oval-loader-animation":`m_f8e89c4b`},_i=({className:e,...t})=>M.jsxs(L,{component:`span`,className:ve(gi.barsLoader,e),...t,children:[M.jsx(`span`,{className:gi.bar}),M.jsx(`span`,{className:gi.bar}),M.jsx(`span`,{className:gi.bar})]});_i.displayName=`@mantine/core/Bars`;var vi=({className:e,...t})=>M.jsxs(L,{component:`span`,className:ve(gi.dotsLoader,e),...t,children:[M.jsx(`span`,{className:gi.dot}),M.jsx(`span`,{className:gi.dot}),M.jsx(`span`,{className:gi.dot})]});vi.displayName=`@mantine/core/Dots`;var yi=({className:e,...t})=>M.jsx(L,{component:`span`,className:ve(gi.ovalLoader,e),...t});yi.displayName=`@mantine/core/Oval`;var bi={bars:_i,oval:yi,dots:vi},xi={loaders:bi,type:`oval`},Si=O((e,{size:t,color:n})=>({root:{"--loader-size":w(t,`loader-size`),"--loader-color":n?it(n,e):void 0}})),Ci=I(e=>{let t=N(`Loader`,xi,e),{size:n,color:r,type:i,vars:a,className:o,style:s,classNames:c,styles:l,unstyled:u,loaders:d,variant:f,children:p,attributes:m,...h}=t,g=P({name:`Loader`,props:t,classes:gi,className:o,style:s,classNames:c,styles:l,unstyled:u,attributes:m,vars:a,varsResolver:Si});return p?M.jsx(L,{...g(`root`),...h,children:p}):M.jsx(L,{...g(`root`),component:d[i],variant:f,size:n,...h})});Ci.defaultLoaders=bi,Ci.classes=gi,Ci.varsResolver=Si,Ci.displayName=`@mantine/core/Loader`;var wi={root:`m_8d3f4000`,icon:`m_8d3afb97`,loader:`m_302b9fb1`,group:`m_1a0f1b21`,groupSection:`m_437b6484`},Ti={orientation:`horizontal`},Ei=O((e,{borderWidth:t})=>({group:{"--ai-border-width":g(t)}})),ea=I(e=>{let t=N(`ActionIconGroup`,Ti,e),{className:n,style:r,classNames:i,styles:a,unstyled:o,orientation:s,vars:c,borderWidth:l,variant:u,mod:d,attributes:f,...p}=t,m=P({name:`ActionIconGroup`,props:t,classes:wi,className:n,style:r,classNames:i,styles:a,unstyled:o,attributes:f,vars:c,varsResolver:Ei,rootSelector:`group`});return M.jsx(L,{...m(`group`),variant:u,mod:[{orientation:s},d],role:`group`,...p})});ea.classes=wi,ea.varsResolver=Ei,ea.displayName=`@mantine/core/ActionIconGroup`;var ta=O((e,{radius:t,color:n,gradient:r,variant:i,autoContrast:a,size:o})=>{let s=e.variantColorResolver({color:n||e.primaryColor,theme:e,gradient:r,variant:i||`filled`,autoContrast:a});return{groupSection:{"--section-height":w(o,`section-height`),"--section-padding-x":w(o,`section-padding-x`),"--section-fz":D(o),"--section-radius":t===void 0?void 0:E(t),"--section-bg":n||i?s.background:void 0,"--section-color":s.color,"--section-bd":n||i?s.border:void 0}}}),na=I(e=>{let t=N(`ActionIconGroupSection`,null,e),{className:n,style:r,classNames:i,styles:a,unstyled:o,vars:s,variant:c,gradient:l,radius:u,autoContrast:d,attributes:f,...p}=t,m=P({name:`ActionIconGroupSection`,props:t,classes:wi,className:n,style:r,classNames:i,styles:a,unstyled:o,attributes:f,vars:s,varsResolver:ta,rootSelector:`groupSection`});return M.jsx(L,{...m(`groupSection`),variant:c,...p})});na.classes=wi,na.varsResolver=ta,na.displayName=`@mantine/core/ActionIconGroupSection`;var ra=O((e,{size:t,radius:n,variant:r,gradient:i,color:a,autoContrast:o})=>{let s=e.variantColorResolver({color:a||e.primaryColor,theme:e,gradient:i,variant:r||`filled`,autoContrast:o});return{root:{"--ai-size":w(t,`ai-size`),"--ai-radius":n===void 0?void 0:E(n),"--ai-bg":a||r?s.background:void 0,"--ai-hover":a||r?s.hover:void 0,"--ai-hover-color":a||r?s.hoverColor:void 0,"--ai-color":s.color,"--ai-bd":a||r?s.border:void 0}}}),ia=ei(e=>{let t=N(`ActionIcon`,null,e),{className:n,unstyled:r,variant:i,classNames:a,styles:o,style:s,loading:c,loaderProps:l,size:u,color:d,radius:f,__staticSelector:p,gradient:m,vars:h,children:g,disabled:_,"data-disabled":v,autoContrast:y,mod:b,attributes:x,...S}=t,C=P({name:[`ActionIcon`,p],props:t,className:n,style:s,classes:wi,classNames:a,styles:o,unstyled:r,attributes:x,vars:h,varsResolver:ra});return M.jsxs(ci,{...C(`root`,{active:!_&&!c&&!v}),"aria-busy":c||void 0,...S,unstyled:r,variant:i,size:u,disabled:_||c,mod:[{loading:c,disabled:_||v},b],children:[typeof c==`boolean`&&M.jsx(hi,{mounted:c,transition:`slide-down`,duration:150,children:e=>M.jsx(L,{component:`span`,...C(`loader`,{style:e}),"aria-hidden":!0,children:M.jsx(Ci,{color:`var(--ai-color)`,size:`calc(var(--ai-size) * 0.55)`,...l})})}),M.jsx(L,{component:`span`,mod:{loading:c},...C(`icon`),children:g})]})});ia.classes=wi,ia.varsResolver=ra,ia.displayName=`@mantine/core/ActionIcon`,ia.Group=ea,ia.GroupSection=na;function aa({size:e=`var(--cb-icon-size, 70%)`,style:t,...n}){return M.jsx(`svg`,{viewBox:`0 0 15 15`,fill:`none`,xmlns:`http://www.w3.org/2000/svg`,style:{...t,width:e,height:e},...n,children:M.jsx(`path`,{d:`M11.7816 4.03157C12.0062 3.80702 12.0062 3.44295 11.7816 3.2184C11.5571 2.99385 11.193 2.99385 10.9685 3.2184L7.50005 6.68682L4.03164 3.2184C3.80708 2.99385 3.44301 2.99385 3.21846 3.2184C2.99391 3.44295 2.99391 3.80702 3.21846 4.03157L6.68688 7.49999L3.21846 10.9684C2.99391 11.193 2.99391 11.557 3.21846 11.7816C3.44301 12.0061 3.80708 12.0061 4.03164 11.7816L7.50005 8.31316L10.9685 11.7816C11.193 12.0061 11.5571 12.0061 11.7816 11.7816C12.0062 11.557 12.0062 11.193 11.7816 10.9684L8.31322 7.49999L11.7816 4.03157Z`,fill:`currentColor`,fillRule:`evenodd`,clipRule:`evenodd`})})}aa.displayName=`@mantine/core/CloseIcon`;var oa={root:`m_86a44da5`,"root--subtle":`m_220c80f2`},sa={variant:`subtle`},ca=O((e,{size:t,radius:n,iconSize:r})=>({root:{"--cb-size":w(t,`cb-size`),"--cb-radius":n===void 0?void 0:E(n),"--cb-icon-size":g(r)}})),la=ei(e=>{let t=N(`CloseButton`,sa,e),{iconSize:n,children:r,vars:i,radius:a,className:o,classNames:s,style:c,styles:l,unstyled:u,"data-disabled":d,disabled:f,variant:p,icon:m,mod:h,attributes:g,__staticSelector:_,...v}=t,y=P({name:_||`CloseButton`,props:t,className:o,style:c,classes:oa,classNames:s,styles:l,unstyled:u,attributes:g,vars:i,varsResolver:ca});return M.jsxs(ci,{...v,unstyled:u,variant:p,disabled:f,mod:[{disabled:f||d},h],...y(`root`,{variant:p,active:!f&&!d}),children:[m||M.jsx(aa,{}),r]})});la.classes=oa,la.varsResolver=ca,la.displayName=`@mantine/core/CloseButton`;var ua={root:`m_4081bf90`},da={preventGrowOverflow:!0,gap:`md`,align:`center`,justify:`flex-start`,wrap:`wrap`},fa=O((e,{grow:t,preventGrowOverflow:n,gap:r,align:i,justify:a,wrap:o},{childWidth:s})=>({root:{"--group-child-width":t&&n?s:void 0,"--group-gap":T(r),"--group-align":i,"--group-justify":a,"--group-wrap":o}})),pa=I(e=>{let t=N(`Group`,da,e),{classNames:n,className:r,style:i,styles:a,unstyled:o,children:s,gap:c,align:l,justify:u,wrap:d,grow:f,preventGrowOverflow:p,vars:m,variant:h,__size:g,mod:_,attributes:v,...y}=t,b=function(e){return S.Children.toArray(e).filter(Boolean)}(s),x=b.length,C=T(c??`md`),w=P({name:`Group`,props:t,stylesCtx:{childWidth:`calc(${100/x}% - (${C} - ${C} / ${x}))`},className:r,style:i,classes:ua,classNames:n,styles:a,unstyled:o,attributes:v,vars:m,varsResolver:fa});return M.jsx(L,{...w(`root`),variant:h,mod:[{grow:f},_],size:g,...y,children:b})});pa.classes=ua,pa.varsResolver=fa,pa.displayName=`@mantine/core/Group`;var ma,ha=function(e){ma=e},ga=function(){if(ma)return ma;if(typeof __webpack_nonce__<`u`)return __webpack_nonce__},_a=S.createContext({size:`sm`}),va=I(e=>{let t=N(`InputClearButton`,null,e),{size:n,variant:r,vars:i,classNames:a,styles:o,...s}=t,c=S.use(_a),{resolvedClassNames:l,resolvedStyles:u}=xn({classNames:a,styles:o,props:t});return M.jsx(la,{variant:r||`transparent`,size:n||c?.size||`sm`,classNames:l,styles:u,__staticSelector:`InputClearButton`,style:{pointerEvents:`all`,background:`var(--input-bg)`,...s.style},...s})});va.displayName=`@mantine/core/InputClearButton`;var ya={xs:7,sm:8,md:10,lg:12,xl:15};function ba({__clearable:e,__clearSection:t,rightSection:n,__defaultRightSection:r,size:i=`sm`,__clearSectionMode:a=`both`}){let o=e&&t;return a===`rightSection`?n===null?null:n||r:a===`clear`?n===null?null:o||r:o&&(n||r)?M.jsxs(`div`,{"data-combined-clear-section":!0,style:{display:`flex`,gap:2,alignItems:`center`,paddingInlineEnd:ya[i]},children:[o,n||r]}):n===null?null:n||o||r}var xa=S.createContext({offsetBottom:!1,offsetTop:!1,describedBy:void 0,getStyles:null,inputId:void 0,labelId:void 0}),Sa={wrapper:`m_6c018570`,input:`m_8fb7ebe7`,bottomSection:`m_93f4ed57`,section:`m_82577fc2`,placeholder:`m_88bacfd0`,root:`m_46b77525`,label:`m_8fdc1311`,required:`m_78a94662`,error:`m_8f816625`,success:`m_9d9d40e0`,description:`m_fe47ce59`},Ca=O((e,{size:t})=>({description:{"--input-description-size":t===void 0?void 0:`calc(${D(t)} - ${g(2)})`}})),wa=I(e=>{let t=N(`InputDescription`,null,e),{classNames:n,className:r,style:i,styles:a,unstyled:o,vars:s,__staticSelector:c,__inheritStyles:l=!0,attributes:u,...d}=N(`InputDescription`,null,t),f=S.use(xa),p=P({name:[`InputWrapper`,c],props:t,classes:Sa,className:r,style:i,classNames:n,styles:a,unstyled:o,attributes:u,rootSelector:`description`,vars:s,varsResolver:Ca}),m=l&&f?.getStyles||p;return M.jsx(L,{component:`p`,...m(`description`,f?.getStyles?{className:r,style:i}:void 0),...d})});wa.classes=Sa,wa.varsResolver=Ca,wa.displayName=`@mantine/core/InputDescription`;var Ta=O((e,{size:t})=>({error:{"--input-error-size":t===void 0?void 0:`calc(${D(t)} - ${g(2)})`}})),Ea=I(e=>{let t=N(`InputError`,null,e),{classNames:n,className:r,style:i,styles:a,unstyled:o,vars:s,attributes:c,__staticSelector:l,__inheritStyles:u=!0,...d}=t,f=P({name:[`InputWrapper`,l],props:t,classes:Sa,className:r,style:i,classNames:n,styles:a,unstyled:o,attributes:c,rootSelector:`error`,vars:s,varsResolver:Ta}),p=S.use(xa),m=u&&p?.getStyles||f;return M.jsx(L,{component:`p`,...m(`error`,p?.getStyles?{className:r,style:i}:void 0),...d})});Ea.classes=Sa,Ea.varsResolver=Ta,Ea.displayName=`@mantine/core/InputError`;var eo={labelElement:`label`},to=O((e,{size:t})=>({label:{"--input-label-size":D(t),"--input-asterisk-color":void 0}})),no=I(e=>{let t=N(`InputLabel`,eo,e),{classNames:n,className:r,style:i,styles:a,unstyled:o,vars:s,labelElement:c,required:l,htmlFor:u,onMouseDown:d,children:f,__staticSelector:p,mod:m,attributes:h,...g}=t,_=P({name:[`InputWrapper`,p],props:t,classes:Sa,className:r,style:i,classNames:n,styles:a,unstyled:o,attributes:h,rootSelector:`label`,vars:s,varsResolver:to}),v=S.use(xa),y=v?.getStyles||_,b=g.component||c,x=typeof b!=`string`||b===`label`;return M.jsxs(L,{...y(`label`,v?.getStyles?{className:r,style:i}:void 0),component:c,htmlFor:x?u:void 0,mod:[{required:l},m],onMouseDown:e=>{d?.(e),!e.defaultPrevented&&e.detail>1&&e.preventDefault()},...g,children:[f,l&&M.jsx(`span`,{...y(`required`),"aria-hidden":!0,children:` *`})]})});no.classes=Sa,no.varsResolver=to,no.displayName=`@mantine/core/InputLabel`;var ro=I(e=>{let t=N(`InputPlaceholder`,null,e),{classNames:n,className:r,style:i,styles:a,unstyled:o,vars:s,__staticSelector:c,error:l,mod:u,attributes:d,...f}=t,p=P({name:[`InputPlaceholder`,c],props:t,classes:Sa,className:r,style:i,classNames:n,styles:a,unstyled:o,attributes:d,rootSelector:`placeholder`});return M.jsx(L,{...p(`placeholder`),mod:[{error:!!l},u],component:`span`,...f})});ro.classes=Sa,ro.displayName=`@mantine/core/InputPlaceholder`;var io=O((e,{size:t})=>({success:{"--input-success-size":t===void 0?void 0:`calc(${D(t)} - ${g(2)})`}})),ao=I(e=>{let t=N(`InputSuccess`,null,e),{classNames:n,className:r,style:i,styles:a,unstyled:o,vars:s,attributes:c,__staticSelector:l,__inheritStyles:u=!0,...d}=t,f=P({name:[`InputWrapper`,l],props:t,classes:Sa,className:r,style:i,classNames:n,styles:a,unstyled:o,attributes:c,rootSelector:`success`,vars:s,varsResolver:io}),p=S.use(xa),m=u&&p?.getStyles||f;return M.jsx(L,{component:`p`,...m(`success`,p?.getStyles?{className:r,style:i}:void 0),...d})});ao.classes=Sa,ao.varsResolver=io,ao.displayName=`@mantine/core/InputSuccess`;function oo(e,{hasDescription:t,hasError:n}){let r=e.findIndex(e=>e===`input`),i=e.slice(0,r),a=e.slice(r+1),o=t&&i.includes(`description`)||n&&i.includes(`error`);return{offsetBottom:t&&a.includes(`description`)||n&&a.includes(`error`),offsetTop:o}}var so={labelElement:`label`,inputContainer:e=>e,inputWrapperOrder:[`label`,`description`,`input`,`error`]},co=O((e,{size:t})=>({label:{"--input-label-size":D(t),"--input-asterisk-color":void 0},error:{"--input-error-size":t===void 0?void 0:`calc(${D(t)} - ${g(2)})`},success:{"--input-success-size":t===void 0?void 0:`calc(${D(t)} - ${g(2)})`},description:{"--input-description-size":t===void 0?void 0:`calc(${D(t)} - ${g(2)})`}})),lo=I(e=>{let t=N(`InputWrapper`,so,e),{classNames:n,className:r,style:i,styles:a,unstyled:o,vars:s,size:c,variant:l,__staticSelector:u,inputContainer:d,inputWrapperOrder:f,label:p,error:m,success:h,description:g,labelProps:_,descriptionProps:v,errorProps:y,successProps:b,labelElement:x,children:C,withAsterisk:w,id:T,required:E,__stylesApiProps:D,mod:ee,attributes:te,...ne}=t,re=P({name:[`InputWrapper`,u],props:D||t,classes:Sa,className:r,style:i,classNames:n,styles:a,unstyled:o,attributes:te,vars:s,varsResolver:co}),ie={size:c,variant:l,__staticSelector:u},ae=le(T),oe=typeof w==`boolean`?w:E,se=y?.id||`${ae}-error`,ce=b?.id||`${ae}-success`,ue=v?.id||`${ae}-description`,de=ae,fe=!!m&&typeof m!=`boolean`,pe=!!h&&typeof h!=`boolean`&&!m,me=!!g,he=fe&&f.includes(`error`),ge=pe&&f.includes(`error`),O=me&&f.includes(`description`),_e=`${he?se:``} ${ge?ce:``} ${O?ue:``}`,ve=_e.trim().length>0?_e.trim():void 0,ye=_?.id||`${ae}-label`,k=p&&M.jsx(no,{labelElement:x,id:ye,htmlFor:de,required:oe,...ie,..._,children:p},`label`),A=me&&M.jsx(wa,{...v,...ie,size:v?.size||ie.size,id:v?.id||ue,children:g},`description`),be=M.jsx(S.Fragment,{children:d(C)},`input`),xe=fe&&S.createElement(Ea,{...y,...ie,size:y?.size||ie.size,key:`error`,id:y?.id||se},m),Se=pe&&S.createElement(ao,{...b,...ie,size:b?.size||ie.size,key:`success`,id:b?.id||ce},h),Ce=f.map(e=>{switch(e){case`label`:return k;case`input`:return be;case`description`:return A;case`error`:return xe||Se;default:return null}});return M.jsx(xa,{value:{getStyles:re,describedBy:ve,inputId:de,labelId:k&&f.includes(`label`)?ye:void 0,...oo(f,{hasDescription:me,hasError:fe||pe})},children:M.jsx(L,{variant:l,size:c,mod:[{error:!!m,success:!!h&&!m},ee],id:x===`label`?void 0:T,...re(`root`),...ne,children:Ce})})});lo.classes=Sa,lo.varsResolver=co,lo.displayName=`@mantine/core/InputWrapper`;var uo={variant:`default`,leftSectionPointerEvents:`none`,rightSectionPointerEvents:`none`,withAria:!0,withErrorStyles:!0,withSuccessStyles:!0,size:`sm`,loading:!1,loadingPosition:`right`},fo=O((e,t,n)=>({wrapper:{"--input-margin-top":n.offsetTop?`calc(var(--mantine-spacing-xs) / 2)`:void 0,"--input-margin-bottom":n.offsetBottom?`calc(var(--mantine-spacing-xs) / 2)`:void 0,"--input-height":w(t.size,`input-height`),"--input-fz":D(t.size),"--input-radius":t.radius===void 0?void 0:E(t.radius),"--input-left-section-width":t.leftSectionWidth===void 0?void 0:g(t.leftSectionWidth),"--input-right-section-width":t.rightSectionWidth===void 0?void 0:g(t.rightSectionWidth),"--input-padding-y":t.multiline?w(t.size,`input-padding-y`):void 0,"--input-left-section-pointer-events":t.leftSectionPointerEvents,"--input-right-section-pointer-events":t.rightSectionPointerEvents}})),po=ei(e=>{let t=N(`Input`,uo,e),{classNames:n,className:r,style:i,styles:a,unstyled:o,required:s,__staticSelector:c,__stylesApiProps:l,size:u,wrapperProps:d,error:f,success:p,disabled:m,leftSection:h,leftSectionProps:g,leftSectionWidth:_,rightSection:v,rightSectionProps:y,rightSectionWidth:b,rightSectionPointerEvents:x,leftSectionPointerEvents:C,variant:w,vars:T,pointer:E,multiline:D,radius:ee,id:te,withAria:ne,withErrorStyles:re,withSuccessStyles:ie,mod:ae,inputSize:oe,attributes:se,__clearSection:ce,__clearable:le,__clearSectionMode:ue,__defaultRightSection:de,loading:fe,loadingPosition:pe,loaderProps:me,__bottomSection:he,__bottomSectionProps:ge,rootRef:O,dir:_e,...ve}=t,{styleProps:ye,rest:k}=pr(ve),A=S.use(xa),be={offsetBottom:A?.offsetBottom,offsetTop:A?.offsetTop},xe=P({name:[`Input`,c],props:l||t,classes:Sa,className:r,style:i,classNames:n,styles:a,unstyled:o,attributes:se,stylesCtx:be,rootSelector:`wrapper`,vars:T,varsResolver:fo}),Se=ne?{required:s,disabled:m,"aria-invalid":f?!0:void 0,"aria-describedby":A?.describedBy,id:A?.inputId||te}:{},Ce=fe?M.jsx(Ci,{size:pe===`left`?`calc(var(--input-left-section-size) / 2)`:`calc(var(--input-right-section-size) / 2)`,...me}):null,we=fe&&pe===`left`?Ce:h,j=ba({__clearable:le,__clearSection:ce,rightSection:fe&&pe===`right`?Ce:v,__defaultRightSection:de,size:u,__clearSectionMode:ue});return M.jsx(_a,{value:{size:u||`sm`},children:M.jsxs(L,{ref:O,dir:_e,...xe(`wrapper`),...ye,...d,mod:[{error:!!f&&re,success:!!p&&!f&&ie,pointer:E,disabled:m,multiline:D,withRightSection:!!j,withLeftSection:!!we,withBottomSection:!!he},ae],variant:w,size:u,children:[we&&M.jsx(`div`,{...g,"data-position":`left`,...xe(`section`,{className:g?.className,style:g?.style}),children:we}),M.jsx(L,{component:`input`,...k,...Se,required:s,mod:{disabled:m,error:!!f&&re,success:!!p&&!f&&ie},variant:w,__size:oe,...xe(`input`)}),he&&M.jsx(`div`,{...ge,...xe(`bottomSection`,{className:ge?.className,style:ge?.style}),children:he}),j&&M.jsx(`div`,{...y,"data-position":`right`,...xe(`section`,{className:y?.className,style:y?.style}),children:j})]})})});po.classes=Sa,po.varsResolver=fo,po.Wrapper=lo,po.Label=no,po.Error=Ea,po.Success=ao,po.Description=wa,po.Placeholder=ro,po.ClearButton=va,po.displayName=`@mantine/core/Input`;function mo(e,t,n){let r=N([`Input`,`InputWrapper`,e],t,n),{label:i,description:a,error:o,success:s,required:c,classNames:l,styles:u,className:d,unstyled:f,__staticSelector:p,__stylesApiProps:m,errorProps:h,successProps:g,labelProps:_,descriptionProps:v,wrapperProps:y,id:b,size:x,style:S,inputContainer:C,inputWrapperOrder:w,withAsterisk:T,variant:E,vars:D,mod:ee,attributes:te,...ne}=r,{styleProps:re,rest:ie}=pr(ne),ae={label:i,description:a,error:o,success:s,required:c,classNames:l,className:d,__staticSelector:p,__stylesApiProps:m||r,errorProps:h,successProps:g,labelProps:_,descriptionProps:v,unstyled:f,styles:u,size:x,style:S,inputContainer:C,inputWrapperOrder:w,withAsterisk:T,variant:E,id:b,mod:ee,attributes:te,...y};return{...ie,classNames:l,styles:u,unstyled:f,wrapperProps:{...ae,...re},inputProps:{required:c,classNames:l,styles:u,unstyled:f,size:x,__staticSelector:p,__stylesApiProps:m||r,error:o,success:s,variant:E,id:b,attributes:te}}}var ho={__staticSelector:`InputBase`,withAria:!0,size:`sm`},go=ei(e=>{let{inputProps:t,wrapperProps:n,...r}=mo(`InputBase`,ho,e);return M.jsx(po.Wrapper,{...n,children:M.jsx(po,{...t,...r})})});go.classes={...po.classes,...po.Wrapper.classes},go.displayName=`@mantine/core/InputBase`;var _o={root:`m_66836ed3`,wrapper:`m_a5d60502`,body:`m_667c2793`,title:`m_6a03f287`,label:`m_698f4f23`,icon:`m_667f2a6a`,message:`m_7fa78076`,closeButton:`m_87f54839`},vo=O((e,{radius:t,color:n,variant:r,autoContrast:i})=>{let a=e.variantColorResolver({color:n||e.primaryColor,theme:e,variant:r||`light`,autoContrast:i});return{root:{"--alert-radius":t===void 0?void 0:E(t),"--alert-bg":n||r?a.background:void 0,"--alert-color":a.color,"--alert-bd":n||r?a.border:void 0}}}),yo=I(e=>{let t=N(`Alert`,null,e),{classNames:n,className:r,style:i,styles:a,unstyled:o,vars:s,radius:c,color:l,title:u,children:d,id:f,icon:p,withCloseButton:m,onClose:h,closeButtonLabel:g,variant:_,autoContrast:v,role:y,attributes:b,...x}=t,S=P({name:`Alert`,classes:_o,props:t,className:r,style:i,classNames:n,styles:a,unstyled:o,attributes:b,vars:s,varsResolver:vo}),C=le(f),w=u&&`${C}-title`||void 0,T=`${C}-body`;return M.jsx(L,{id:C,...S(`root`,{variant:_}),variant:_,...x,role:y||`alert`,"aria-describedby":d?T:void 0,"aria-labelledby":u?w:void 0,children:M.jsxs(`div`,{...S(`wrapper`),children:[p&&M.jsx(`div`,{...S(`icon`),children:p}),M.jsxs(`div`,{...S(`body`),children:[u&&M.jsx(`div`,{...S(`title`),"data-with-close-button":m||void 0,children:M.jsx(`span`,{id:w,...S(`label`),children:u})}),d&&M.jsx(`div`,{id:T,...S(`message`),"data-variant":_,children:d})]}),m&&M.jsx(la,{...S(`closeButton`),onClick:h,variant:`transparent`,size:16,iconSize:16,"aria-label":g,unstyled:o})]})})});yo.classes=_o,yo.varsResolver=vo,yo.displayName=`@mantine/core/Alert`;var bo={root:`m_b6d8b162`};function xo(e){if(e===`start`)return`start`;if(e===`end`||e)return`end`}var So={inherit:!1},Co=O((e,{variant:t,lineClamp:n,gradient:r,size:i,textWrap:a})=>({root:{"--text-fz":D(i),"--text-lh":ee(i),"--text-gradient":t===`gradient`?st(r,e):void 0,"--text-line-clamp":typeof n==`number`?n.toString():void 0,"--text-text-wrap":a}})),wo=ei(e=>{let t=N(`Text`,So,e),{lineClamp:n,truncate:r,inline:i,inherit:a,gradient:o,span:s,textWrap:c,__staticSelector:l,vars:u,className:d,style:f,classNames:p,styles:m,unstyled:h,variant:g,mod:_,size:v,attributes:y,...b}=t,x=P({name:[`Text`,l],props:t,classes:bo,className:d,style:f,classNames:p,styles:m,unstyled:h,attributes:y,vars:u,varsResolver:Co});return M.jsx(L,{...x(`root`,{focusable:!0}),component:s?`span`:`p`,variant:g,mod:[{truncate:xo(r),lineClamp:typeof n==`number`,inline:i,inherit:a},_],size:v,...b})});wo.classes=bo,wo.varsResolver=Co,wo.displayName=`@mantine/core/Text`;var To={root:`m_849cf0da`},Eo={underline:`hover`},es=ei(e=>{let{underline:t,className:n,unstyled:r,mod:i,...a}=N(`Anchor`,Eo,e);return M.jsx(wo,{component:`a`,className:ve({[To.root]:!r},n),...a,mod:[{underline:t},i],__staticSelector:`Anchor`,unstyled:r})});es.classes=To,es.displayName=`@mantine/core/Anchor`;function ts(e){return typeof e==`string`?{value:e,label:e}:typeof e==`object`&&`value`in e&&!(`label`in e)?{value:e.value,label:`${e.value}`,disabled:e.disabled}:typeof e==`object`&&`group`in e?{group:e.group,items:e.items.map(e=>ts(e))}:typeof e==`number`||typeof e==`bigint`||typeof e==`boolean`?{value:e,label:`${e}`}:e}function ns(e){return e?e.map(e=>ts(e)):[]}var rs={dropdown:`m_88b62a41`,search:`m_985517d8`,options:`m_b2821a6e`,option:`m_92253aa5`,empty:`m_2530cd1d`,header:`m_858f94bd`,footer:`m_82b967cb`,group:`m_254f3e4f`,groupLabel:`m_2bb2e9e5`,chevron:`m_2943220b`,optionsDropdownOption:`m_390b5f4`,optionsDropdownCheckIcon:`m_8ee53fc2`,optionsDropdownCheckPlaceholder:`m_a530ee0a`},is={error:null},as=O((e,{size:t,color:n})=>({chevron:{"--combobox-chevron-size":w(t,`combobox-chevron-size`),"--combobox-chevron-color":n?it(n,e):void 0}})),os=I(e=>{let t=N(`ComboboxChevron`,is,e),{size:n,error:r,style:i,className:a,classNames:o,styles:s,unstyled:c,vars:l,attributes:u,mod:d,...f}=t,p=P({name:`ComboboxChevron`,classes:rs,props:t,style:i,className:a,classNames:o,styles:s,unstyled:c,vars:l,varsResolver:as,attributes:u,rootSelector:`chevron`});return M.jsx(L,{component:`svg`,...f,...p(`chevron`),size:n,viewBox:`0 0 15 15`,fill:`none`,xmlns:`http://www.w3.org/2000/svg`,mod:[`combobox-chevron`,{error:r},d],children:M.jsx(`path`,{d:`M4.93179 5.43179C4.75605 5.60753 4.75605 5.89245 4.93179 6.06819C5.10753 6.24392 5.39245 6.24392 5.56819 6.06819L7.49999 4.13638L9.43179 6.06819C9.60753 6.24392 9.89245 6.24392 10.0682 6.06819C10.2439 5.89245 10.2439 5.60753 10.0682 5.43179L7.81819 3.18179C7.73379 3.0974 7.61933 3.04999 7.49999 3.04999C7.38064 3.04999 7.26618 3.0974 7.18179 3.18179L4.93179 5.43179ZM10.0682 9.56819C10.2439 9.39245 10.2439 9.10753 10.0682 8.93179C9.89245 8.75606 9.60753 8.75606 9.43179 8.93179L7.49999 10.8636L5.56819 8.93179C5.39245 8.75606 5.10753 8.75606 4.93179 8.93179C4.75605 9.10753 4.75605 9.39245 4.93179 9.56819L7.18179 11.8182C7.35753 11.9939 7.64245 11.9939 7.81819 11.8182L10.0682 9.56819Z`,fill:`currentColor`,fillRule:`evenodd`,clipRule:`evenodd`})})});os.classes=rs,os.varsResolver=as,os.displayName=`@mantine/core/ComboboxChevron`;function ss({children:e,role:t,invalid:n,required:r}){let i=S.use(xa);return i?M.jsx(`div`,{role:t,"aria-labelledby":i.labelId,"aria-describedby":i.describedBy,"aria-invalid":n||void 0,"aria-required":r||void 0,children:e}):M.jsx(M.Fragment,{children:e})}var cs=S.createContext(null),ls={hiddenInputValuesSeparator:`,`},us=Er((e=>{let{value:t,defaultValue:n,onChange:r,size:i,wrapperProps:a,children:o,readOnly:s,name:c,hiddenInputValuesSeparator:l,hiddenInputProps:u,maxSelectedValues:d,disabled:f,...p}=N(`CheckboxGroup`,ls,e),[m,h]=pe({value:t,defaultValue:n,finalValue:[],onChange:r}),g=e=>{let t=typeof e==`string`||typeof e==`number`||typeof e==`boolean`||typeof e==`bigint`?e:e.currentTarget.value;if(s)return;let n=m.includes(t);!n&&d&&m.length>=d||h(n?m.filter(e=>e!==t):[...m,t])},_=e=>{if(f)return!0;if(!d)return!1;let t=m.includes(e),n=m.length>=d;return!t&&n},v=m.join(l);return M.jsx(cs,{value:{value:m,onChange:g,size:i,isDisabled:_},children:M.jsxs(po.Wrapper,{size:i,...a,...p,labelElement:`div`,__staticSelector:`CheckboxGroup`,children:[M.jsx(ss,{role:`group`,children:o}),M.jsx(`input`,{type:`hidden`,name:c,value:v,...u})]})})}));us.classes=po.Wrapper.classes,us.displayName=`@mantine/core/CheckboxGroup`;var ds={card:`m_26775b0a`},fs=S.createContext(null),ps={withBorder:!0},ms=O((e,{radius:t})=>({card:{"--card-radius":E(t)}})),hs=I(e=>{let t=N(`CheckboxCard`,ps,e),{classNames:n,className:r,style:i,styles:a,unstyled:o,vars:s,checked:c,mod:l,withBorder:u,value:d,onClick:f,defaultChecked:p,onChange:m,indeterminate:h,attributes:g,..._}=t,v=P({name:`CheckboxCard`,classes:ds,props:t,className:r,style:i,classNames:n,styles:a,unstyled:o,attributes:g,vars:s,varsResolver:ms,rootSelector:`card`}),y=S.use(cs),[b,x]=pe({value:typeof c==`boolean`?c:y?y.value.includes(d||``):void 0,defaultValue:p,finalValue:!1,onChange:m});return M.jsx(fs,{value:{checked:b,indeterminate:h},children:M.jsx(ci,{mod:[{"with-border":u,checked:b,indeterminate:h},l],...v(`card`),..._,role:`checkbox`,"aria-checked":h?`mixed`:b,onClick:e=>{f?.(e),y?.onChange(d||``),x(!b)}})})});hs.displayName=`@mantine/core/CheckboxCard`,hs.classes=ds,hs.varsResolver=ms;function gs({size:e,style:t,...n}){let r=e===void 0?t:{width:g(e),height:g(e),...t};return M.jsx(`svg`,{viewBox:`0 0 10 7`,fill:`none`,xmlns:`http://www.w3.org/2000/svg`,style:r,"aria-hidden":!0,...n,children:M.jsx(`path`,{d:`M4 4.586L1.707 2.293A1 1 0 1 0 .293 3.707l3 3a.997.997 0 0 0 1.414 0l5-5A1 1 0 1 0 8.293.293L4 4.586z`,fill:`currentColor`,fillRule:`evenodd`,clipRule:`evenodd`})})}function _s({indeterminate:e,...t}){return e?M.jsx(`svg`,{xmlns:`http://www.w3.org/2000/svg`,fill:`none`,viewBox:`0 0 32 6`,"aria-hidden":!0,...t,children:M.jsx(`rect`,{width:`32`,height:`6`,fill:`currentColor`,rx:`3`})}):M.jsx(gs,{...t})}var vs={indicator:`m_5e5256ee`,icon:`m_1b1c543a`,"indicator--light":`m_193e54c8`,"indicator--outline":`m_76e20374`},ys={icon:_s,variant:`filled`,radius:`sm`},bs=O((e,{radius:t,color:n,size:r,iconColor:i,variant:a,autoContrast:o})=>{let s=rt({color:n||e.primaryColor,theme:e}),c=s.isThemeColor&&s.shade===void 0?`var(--mantine-color-${s.color}-outline)`:s.color,l=a===`light`?e.variantColorResolver({color:n||e.primaryColor,theme:e,variant:`light`,autoContrast:o}):void 0,u=a===`outline`?c:l?l.color:it(n,e);return{indicator:{"--checkbox-size":w(r,`checkbox-size`),"--checkbox-radius":t===void 0?void 0:E(t),"--checkbox-color":u,"--checkbox-bg":l?.background,"--checkbox-icon-color":i?it(i,e):l?l.color:mt(o,e)?dt({color:n,theme:e,autoContrast:o}):void 0}}}),xs=I(e=>{let t=N(`CheckboxIndicator`,ys,e),{classNames:n,className:r,style:i,styles:a,unstyled:o,vars:s,icon:c,indeterminate:l,radius:u,color:d,iconColor:f,autoContrast:p,checked:m,mod:h,variant:g,disabled:_,attributes:v,...y}=t,b=P({name:`CheckboxIndicator`,classes:vs,props:t,className:r,style:i,classNames:n,styles:a,unstyled:o,attributes:v,vars:s,varsResolver:bs,rootSelector:`indicator`}),x=S.use(fs),C=typeof l==`boolean`?l:x?.indeterminate,w=typeof m==`boolean`||typeof l==`boolean`?m||l:x?.checked||x?.indeterminate||!1;return M.jsx(L,{...b(`indicator`,{variant:g}),variant:g,mod:[{checked:w,disabled:_},h],...y,children:M.jsx(c,{indeterminate:C,...b(`icon`)})})});xs.displayName=`@mantine/core/CheckboxIndicator`,xs.classes=vs,xs.varsResolver=bs;var Ss={root:`m_5f75b09e`,body:`m_5f6e695e`,labelWrapper:`m_d3ea56bb`,label:`m_8ee546b8`,description:`m_328f68c0`,error:`m_8e8a99cc`},Cs=Ss;function ws({__staticSelector:e,__stylesApiProps:t,className:n,classNames:r,styles:i,unstyled:a,children:o,label:s,description:c,id:l,disabled:u,error:d,size:f,labelPosition:p=`left`,bodyElement:m=`div`,labelElement:h=`label`,variant:g,style:_,vars:v,mod:y,attributes:b,...x}){let S=P({name:e,props:t,className:n,style:_,classes:Ss,classNames:r,styles:i,unstyled:a,attributes:b}),C=c?`${l}-description`:void 0,T=d&&typeof d!=`boolean`?`${l}-error`:void 0;return M.jsx(L,{...S(`root`),__vars:{"--label-fz":D(f),"--label-lh":w(f,`label-lh`)},mod:[{"label-position":p},y],variant:g,size:f,...x,children:M.jsxs(L,{component:m,htmlFor:m===`label`?l:void 0,...S(`body`),children:[o,M.jsxs(`div`,{...S(`labelWrapper`),"data-disabled":u||void 0,children:[s&&M.jsx(L,{component:h,htmlFor:h===`label`?l:void 0,...S(`label`),"data-disabled":u||void 0,children:s}),c&&M.jsx(po.Description,{id:C,size:f,__inheritStyles:!1,...S(`description`),children:c}),d&&typeof d!=`boolean`&&M.jsx(po.Error,{id:T,size:f,__inheritStyles:!1,...S(`error`),children:d})]})]})})}ws.displayName=`@mantine/core/InlineInput`;var Ts={root:`m_bf2d988c`,inner:`m_26062bec`,input:`m_26063560`,icon:`m_bf295423`,"input--light":`m_595ab216`,"input--outline":`m_215c4542`},Es={labelPosition:`right`,icon:_s,withErrorStyles:!0,variant:`filled`,radius:`sm`},ec=O((e,{radius:t,color:n,size:r,iconColor:i,variant:a,autoContrast:o})=>{let s=rt({color:n||e.primaryColor,theme:e}),c=s.isThemeColor&&s.shade===void 0?`var(--mantine-color-${s.color}-outline)`:s.color,l=a===`light`?e.variantColorResolver({color:n||e.primaryColor,theme:e,variant:`light`,autoContrast:o}):void 0,u=a===`outline`?c:l?l.color:it(n,e);return{root:{"--checkbox-size":w(r,`checkbox-size`),"--checkbox-radius":t===void 0?void 0:E(t),"--checkbox-color":u,"--checkbox-bg":l?.background,"--checkbox-icon-color":i?it(i,e):l?l.color:mt(o,e)?dt({color:n,theme:e,autoContrast:o}):void 0}}}),tc=I(e=>{let t=N(`Checkbox`,Es,e),{classNames:n,className:r,style:i,styles:a,unstyled:o,vars:s,color:c,label:l,id:u,size:d,radius:f,wrapperProps:p,checked:m,labelPosition:h,description:g,error:_,disabled:v,variant:y,indeterminate:b,icon:x,rootRef:C,iconColor:w,onChange:T,autoContrast:E,mod:D,attributes:ee,readOnly:te,onClick:ne,withErrorStyles:re,ref:ie,...ae}=t,oe=S.useRef(null),se=S.use(cs),ce=d||se?.size,ue=P({name:`Checkbox`,props:t,classes:Ts,className:r,style:i,classNames:n,styles:a,unstyled:o,attributes:ee,vars:s,varsResolver:ec}),{styleProps:de,rest:pe}=pr(ae),me=le(u),he=[g?`${me}-description`:void 0,_&&typeof _!=`boolean`?`${me}-error`:void 0,pe[`aria-describedby`]].filter(Boolean).join(` `)||void 0,ge={checked:se?.value.includes(pe.value)??m,onChange:e=>{te||(se?.onChange(typeof pe.value==`number`?pe.value:e),T?.(e))}},O=se?.isDisabled?.(pe.value)??!1,_e=v||O;return S.useEffect(()=>{oe.current&&(oe.current.indeterminate=b||!1,b?oe.current.setAttribute(`data-indeterminate`,`true`):oe.current.removeAttribute(`data-indeterminate`))},[b]),M.jsx(ws,{...ue(`root`),__staticSelector:`Checkbox`,__stylesApiProps:t,id:me,size:ce,labelPosition:h,label:l,description:g,error:_,disabled:_e,classNames:n,styles:a,unstyled:o,"data-checked":ge.checked||m||void 0,variant:y,ref:C,mod:D,attributes:ee,inert:pe.inert,...de,...p,children:M.jsxs(L,{...ue(`inner`),mod:{labelPosition:h},children:[M.jsx(L,{component:`input`,id:me,ref:fe(oe,ie),mod:{error:!!_,"with-error-styles":re},...ue(`input`,{focusable:!0,variant:y}),...pe,...ge,"aria-describedby":he,disabled:_e,inert:pe.inert,type:`checkbox`,readOnly:te,onClick:e=>{te&&ge.checked===void 0&&e.preventDefault(),ne?.(e)}}),M.jsx(x,{indeterminate:b,...ue(`icon`)})]})})});tc.classes={...Ts,...Cs},tc.varsResolver=ec,tc.displayName=`@mantine/core/Checkbox`,tc.Group=us,tc.Indicator=xs,tc.Card=hs;var nc={root:`m_77c9d27d`,inner:`m_80f1301b`,label:`m_811560b9`,section:`m_a74036a`,loader:`m_a25b86ee`,group:`m_80d6d844`,groupSection:`m_70be2a01`},rc={orientation:`horizontal`},ic=O((e,{borderWidth:t})=>({group:{"--button-border-width":g(t)}})),ac=I(e=>{let t=N(`ButtonGroup`,rc,e),{className:n,style:r,classNames:i,styles:a,unstyled:o,orientation:s,vars:c,borderWidth:l,mod:u,attributes:d,...f}=N(`ButtonGroup`,rc,e),p=P({name:`ButtonGroup`,props:t,classes:nc,className:n,style:r,classNames:i,styles:a,unstyled:o,attributes:d,vars:c,varsResolver:ic,rootSelector:`group`});return M.jsx(L,{...p(`group`),mod:[{orientation:s},u],role:`group`,...f})});ac.classes=nc,ac.varsResolver=ic,ac.displayName=`@mantine/core/ButtonGroup`;var oc=O((e,{radius:t,color:n,gradient:r,variant:i,autoContrast:a,size:o})=>{let s=e.variantColorResolver({color:n||e.primaryColor,theme:e,gradient:r,variant:i||`filled`,autoContrast:a});return{groupSection:{"--section-height":w(o,`section-height`),"--section-padding-x":w(o,`section-padding-x`),"--section-fz":o?.includes(`compact`)?D(o.replace(`compact-`,``)):D(o),"--section-radius":t===void 0?void 0:E(t),"--section-bg":n||i?s.background:void 0,"--section-color":s.color,"--section-bd":n||i?s.border:void 0}}}),sc=I(e=>{let t=N(`ButtonGroupSection`,null,e),{className:n,style:r,classNames:i,styles:a,unstyled:o,vars:s,gradient:c,radius:l,autoContrast:u,attributes:d,...f}=t,p=P({name:`ButtonGroupSection`,props:t,classes:nc,className:n,style:r,classNames:i,styles:a,unstyled:o,attributes:d,vars:s,varsResolver:oc,rootSelector:`groupSection`});return M.jsx(L,{...p(`groupSection`),...f})});sc.classes=nc,sc.varsResolver=oc,sc.displayName=`@mantine/core/ButtonGroupSection`;var cc={in:{opacity:1,transform:`translate(-50%, calc(-50% + ${g(1)}))`},out:{opacity:0,transform:`translate(-50%, -200%)`},common:{transformOrigin:`center`},transitionProperty:`transform, opacity`},lc=O((e,{radius:t,color:n,gradient:r,variant:i,size:a,justify:o,autoContrast:s})=>{let c=e.variantColorResolver({color:n||e.primaryColor,theme:e,gradient:r,variant:i||`filled`,autoContrast:s});return{root:{"--button-justify":o,"--button-height":w(a,`button-height`),"--button-padding-x":w(a,`button-padding-x`),"--button-fz":a?.includes(`compact`)?D(a.replace(`compact-`,``)):D(a),"--button-radius":t===void 0?void 0:E(t),"--button-bg":n||i?c.background:void 0,"--button-hover":n||i?c.hover:void 0,"--button-color":c.color,"--button-bd":n||i?c.border:void 0,"--button-hover-color":n||i?c.hoverColor:void 0}}}),uc=ei(e=>{let t=N(`Button`,null,e),{style:n,vars:r,className:i,color:a,disabled:o,children:s,leftSection:c,rightSection:l,fullWidth:u,variant:d,radius:f,loading:p,loaderProps:m,gradient:h,classNames:g,styles:_,unstyled:v,"data-disabled":y,autoContrast:b,mod:x,attributes:S,...C}=t,w=P({name:`Button`,props:t,classes:nc,className:i,style:n,classNames:g,styles:_,unstyled:v,attributes:S,vars:r,varsResolver:lc}),T=!!c,E=!!l;return M.jsxs(ci,{...w(`root`,{active:!o&&!p&&!y}),unstyled:v,variant:d,disabled:o||p,mod:[{disabled:o||y,loading:p,block:u,"with-left-section":T,"with-right-section":E},x],...C,children:[typeof p==`boolean`&&M.jsx(hi,{mounted:p,transition:cc,duration:150,children:e=>M.jsx(L,{component:`span`,...w(`loader`,{style:e}),"aria-hidden":!0,children:M.jsx(Ci,{color:`var(--button-color)`,size:`calc(var(--button-height) / 1.8)`,...m})})}),M.jsxs(`span`,{...w(`inner`),children:[c&&M.jsx(L,{component:`span`,...w(`section`),mod:{position:`left`},children:c}),M.jsx(L,{component:`span`,mod:{loading:p},...w(`label`),children:s}),l&&M.jsx(L,{component:`span`,...w(`section`),mod:{position:`right`},children:l})]})]})});uc.classes=nc,uc.varsResolver=lc,uc.displayName=`@mantine/core/Button`,uc.Group=ac,uc.GroupSection=sc;var dc={root:`m_4451eb3a`},fc=ei(e=>{let t=N(`Center`,null,e),{classNames:n,className:r,style:i,styles:a,unstyled:o,vars:s,inline:c,mod:l,attributes:u,...d}=t,f=P({name:`Center`,props:t,classes:dc,className:r,style:i,classNames:n,styles:a,unstyled:o,attributes:u,vars:s});return M.jsx(L,{mod:[{inline:c},l],...f(`root`),...d})});fc.classes=dc,fc.displayName=`@mantine/core/Center`;var pc={root:`m_3eebeb36`,label:`m_9e365f20`},mc={orientation:`horizontal`},hc=O((e,{color:t,variant:n,size:r})=>({root:{"--divider-color":t?it(t,e):void 0,"--divider-border-style":n,"--divider-size":w(r,`divider-size`)}})),gc=I(e=>{let t=N(`Divider`,mc,e),{classNames:n,className:r,style:i,styles:a,unstyled:o,vars:s,color:c,orientation:l,label:u,labelPosition:d,mod:f,attributes:p,...m}=t,h=P({name:`Divider`,classes:pc,props:t,className:r,style:i,classNames:n,styles:a,unstyled:o,attributes:p,vars:s,varsResolver:hc});return M.jsx(L,{mod:[{orientation:l,withLabel:!!u},f],role:`separator`,"aria-orientation":l,...h(`root`),...m,children:u&&M.jsx(L,{component:`span`,mod:{position:d},...h(`label`),children:u})})});gc.classes=pc,gc.varsResolver=hc,gc.displayName=`@mantine/core/Divider`;function _c({data:e}){if(function(e){return`group`in e}(e)){let t=e.items.map(e=>M.jsx(_c,{data:e},e.value));return M.jsx(`optgroup`,{label:e.group,children:t})}let{value:t,label:n,...r}=e;return M.jsx(`option`,{value:e.value,...r,children:e.label})}_c.displayName=`@mantine/core/NativeSelectOption`;var vc={size:`sm`,rightSectionPointerEvents:`none`},yc=I(e=>{let{data:t,children:n,size:r,error:i,rightSection:a,unstyled:o,...s}=N([`Input`,`InputWrapper`,`NativeSelect`],vc,e),c=ns(t).map((e,t)=>M.jsx(_c,{data:e},t));return M.jsx(go,{component:`select`,...s,__staticSelector:`NativeSelect`,size:r,pointer:!0,error:i,unstyled:o,rightSection:a||M.jsx(os,{size:r,error:i,unstyled:o}),children:n||c})});yc.classes=go.classes,yc.displayName=`@mantine/core/NativeSelect`;var bc={root:`m_a513464`,icon:`m_a4ceffb`,loader:`m_b0920b15`,body:`m_a49ed24`,title:`m_3feedf16`,description:`m_3d733a3a`,closeButton:`m_919a4d88`},xc={withCloseButton:!0},Sc=O((e,{radius:t,color:n})=>({root:{"--notification-radius":t===void 0?void 0:E(t),"--notification-color":n?it(n,e):void 0}})),Cc=I(e=>{let t=N(`Notification`,xc,e),{className:n,color:r,radius:i,loading:a,withCloseButton:o,withBorder:s,title:c,icon:l,children:u,onClose:d,closeButtonProps:f,classNames:p,style:m,styles:h,unstyled:g,vars:_,mod:v,loaderProps:y,role:b,attributes:x,...S}=t,C=P({name:`Notification`,classes:bc,props:t,className:n,style:m,classNames:p,styles:h,unstyled:g,attributes:x,vars:_,varsResolver:Sc});return M.jsxs(L,{...C(`root`),mod:[{withIcon:!!l||a,withBorder:s},v],role:b||`alert`,...S,children:[l&&!a&&M.jsx(`div`,{...C(`icon`),children:l}),a&&M.jsx(Ci,{size:28,color:r,...C(`loader`),...y}),M.jsxs(`div`,{...C(`body`),children:[c&&M.jsx(`div`,{...C(`title`),children:c}),M.jsx(L,{...C(`description`),mod:{withTitle:!!c},children:u})]}),o&&M.jsx(la,{iconSize:16,color:`gray`,...f,unstyled:g,onClick:e=>{f?.onClick?.(e),d?.()},...C(`closeButton`)})]})});Cc.classes=bc,Cc.varsResolver=Sc,Cc.displayName=`@mantine/core/Notification`;var wc={root:`m_f61ca620`,input:`m_ccf8da4c`,innerInput:`m_f2d85dd2`,visibilityToggle:`m_b1072d44`},Tc={visibilityToggleIcon:function({reveal:e}){return M.jsx(`svg`,{xmlns:`http://www.w3.org/2000/svg`,viewBox:`0 0 256 256`,style:{width:`var(--psi-icon-size)`,height:`var(--psi-icon-size)`},children:e?M.jsxs(M.Fragment,{children:[M.jsx(`path`,{fill:`none`,d:`M0 0h256v256H0z`}),M.jsx(`path`,{fill:`none`,stroke:`currentColor`,strokeLinecap:`round`,strokeLinejoin:`round`,strokeWidth:`16`,d:`M48 40l160 176M154.91 157.6a40 40 0 01-53.82-59.2M135.53 88.71a40 40 0 0132.3 35.53`}),M.jsx(`path`,{fill:`none`,stroke:`currentColor`,strokeLinecap:`round`,strokeLinejoin:`round`,strokeWidth:`16`,d:`M208.61 169.1C230.41 149.58 240 128 240 128s-32-72-112-72a126 126 0 00-20.68 1.68M74 68.6C33.23 89.24 16 128 16 128s32 72 112 72a118.05 118.05 0 0054-12.6`})]}):M.jsxs(M.Fragment,{children:[M.jsx(`path`,{fill:`none`,d:`M0 0h256v256H0z`}),M.jsx(`path`,{fill:`none`,stroke:`currentColor`,strokeLinecap:`round`,strokeLinejoin:`round`,strokeWidth:`16`,d:`M128 56c-80 0-112 72-112 72s32 72 112 72 112-72 112-72-32-72-112-72z`}),M.jsx(`circle`,{cx:`128`,cy:`128`,r:`40`,fill:`none`,stroke:`currentColor`,strokeLinecap:`round`,strokeLinejoin:`round`,strokeWidth:`16`})]})})},visibilityToggleFocusable:!1,size:`sm`},Ec=O((e,{size:t})=>({root:{"--psi-icon-size":w(t,`psi-icon-size`),"--psi-button-size":w(t,`psi-button-size`)}}));function el(e){let t=S.use(xa);return M.jsx(`input`,{...e,"aria-describedby":t?.describedBy})}var tl=I(e=>{let t=N([`Input`,`InputWrapper`,`PasswordInput`],Tc,e),{classNames:n,className:r,style:i,styles:a,unstyled:o,vars:s,required:c,error:l,success:u,leftSection:d,disabled:f,id:p,variant:m,inputContainer:h,description:g,label:_,size:v,errorProps:y,successProps:b,descriptionProps:x,labelProps:S,withAsterisk:C,inputWrapperOrder:w,wrapperProps:T,radius:E,rightSection:D,rightSectionWidth:ee,rightSectionPointerEvents:te,leftSectionWidth:ne,visible:re,defaultVisible:ie,onVisibilityChange:ae,visibilityToggleIcon:oe,visibilityToggleButtonProps:se,visibilityToggleFocusable:ce,rightSectionProps:ue,leftSectionProps:de,leftSectionPointerEvents:fe,withErrorStyles:me,withSuccessStyles:he,loading:ge,loadingPosition:O,loaderProps:_e,mod:ye,attributes:k,dir:A,...be}=t,xe=le(p),[Se,Ce]=pe({value:re,defaultValue:ie,finalValue:!1,onChange:ae}),we=()=>Ce(!Se),j=P({name:`PasswordInput`,classes:wc,props:t,className:r,style:i,classNames:n,styles:a,unstyled:o,attributes:k,vars:s,varsResolver:Ec}),{resolvedClassNames:Te,resolvedStyles:Ee}=xn({classNames:n,styles:a,props:t}),{styleProps:et,rest:tt}=pr(be),nt=y?.id||`${xe}-error`,rt=b?.id||`${xe}-success`,it=x?.id||`${xe}-description`,at=M.jsx(ia,{...j(`visibilityToggle`),disabled:f,radius:E,"aria-pressed":Se,tabIndex:ce?0:-1,"aria-label":`Toggle password visibility`,...se,variant:se?.variant??`subtle`,color:`gray`,unstyled:o,onTouchEnd:e=>{e.preventDefault(),se?.onTouchEnd?.(e),we()},onMouseDown:e=>{e.preventDefault(),se?.onMouseDown?.(e),we()},onKeyDown:e=>{se?.onKeyDown?.(e),(e.key===` `||e.key===`Enter`)&&(e.preventDefault(),we())},children:M.jsx(oe,{reveal:Se})});return M.jsx(po.Wrapper,{required:c,id:xe,label:_,error:l,success:u,description:g,size:v,classNames:Te,styles:Ee,__staticSelector:`PasswordInput`,__stylesApiProps:t,unstyled:o,withAsterisk:C,inputWrapperOrder:w,inputContainer:h,variant:m,labelProps:{...S,htmlFor:xe},descriptionProps:{...x,id:it},errorProps:{...y,id:nt},successProps:{...b,id:rt},mod:ye,attributes:k,...j(`root`),...et,...T,children:M.jsx(po,{component:`div`,dir:A,error:l,success:u,leftSection:d,size:v,classNames:{...Te,input:ve(wc.input,Te?.input)},styles:Ee,radius:E,disabled:f,__staticSelector:`PasswordInput`,__stylesApiProps:t,rightSectionWidth:ee,rightSection:D??at,variant:m,unstyled:o,leftSectionWidth:ne,rightSectionPointerEvents:te||`all`,rightSectionProps:ue,leftSectionProps:de,leftSectionPointerEvents:fe,loading:ge,loadingPosition:O,loaderProps:_e,withAria:!1,withErrorStyles:me,withSuccessStyles:he,attributes:k,children:M.jsx(el,{required:c,"data-invalid":!!l||void 0,"data-with-left-section":!!d||void 0,...j(`innerInput`),disabled:f,id:xe,dir:A,...tt,autoComplete:tt.autoComplete||`off`,type:Se?`text`:`password`})})})});tl.classes={...go.classes,...wc},tl.varsResolver=Ec,tl.displayName=`@mantine/core/PasswordInput`;var[nl,rl]=C(`Progress.Root component was not found in tree`),il={root:`m_db6d6462`,section:`m_2242eb65`,"stripes-animation":`m_81a374bd`,"stripes-animation-vertical":`m_e0fb7a86`,label:`m_91e40b74`},al=I(e=>{let{classNames:t,className:n,style:r,styles:i,vars:a,...o}=N(`ProgressLabel`,null,e),s=rl();return M.jsx(L,{...s.getStyles(`label`,{className:n,style:r,classNames:t,styles:i}),...o})});al.classes=il,al.displayName=`@mantine/core/ProgressLabel`;var ol=O((e,{size:t,radius:n,transitionDuration:r})=>({root:{"--progress-size":w(t,`progress-size`),"--progress-radius":n===void 0?void 0:E(n),"--progress-transition-duration":typeof r==`number`?`${r}ms`:void 0}})),sl=I(e=>{let t=N(`ProgressRoot`,null,e),{classNames:n,className:r,style:i,styles:a,unstyled:o,vars:s,autoContrast:c,transitionDuration:l,orientation:u,attributes:d,mod:f,...p}=t,m=P({name:`Progress`,classes:il,props:t,className:r,style:i,classNames:n,styles:a,unstyled:o,attributes:d,vars:s,varsResolver:ol});return M.jsx(nl,{value:{getStyles:m,autoContrast:c},children:M.jsx(L,{mod:[{orientation:u},f],...m(`root`),...p})})});sl.classes=il,sl.varsResolver=ol,sl.displayName=`@mantine/core/ProgressRoot`;var cl={withAria:!0},ll=I(e=>{let{classNames:t,className:n,style:r,styles:i,vars:a,value:o,withAria:s,color:c,striped:l,animated:u,mod:d,...f}=N(`ProgressSection`,cl,e),p=rl(),m=sn(),h=s?{role:`progressbar`,"aria-valuemax":100,"aria-valuemin":0,"aria-valuenow":o,"aria-valuetext":`${o}%`}:{};return M.jsx(L,{...p.getStyles(`section`,{className:n,classNames:t,styles:i,style:r}),...f,...h,mod:[{striped:l||u,animated:u},d],__vars:{"--progress-section-size":`${o}%`,"--progress-section-color":it(c,m),"--progress-label-color":mt(p.autoContrast,m)?dt({color:c,theme:m,autoContrast:p.autoContrast}):void 0}})});ll.classes=il,ll.displayName=`@mantine/core/ProgressSection`;var ul=I(e=>{let t=N(`Progress`,null,e),{value:n,classNames:r,styles:i,vars:a,color:o,striped:s,animated:c,"aria-label":l,...u}=t,{resolvedClassNames:d,resolvedStyles:f}=xn({classNames:r,styles:i,props:t});return M.jsx(sl,{classNames:d,styles:f,vars:a,...u,children:M.jsx(ll,{value:n,color:o,striped:s,animated:c,"aria-label":l})})});ul.classes=il,ul.displayName=`@mantine/core/Progress`,ul.Section=ll,ul.Root=sl,ul.Label=al;function dl(e){if(e!==void 0)return typeof e==`number`?g(e):e}function fl({spacing:e,verticalSpacing:t,cols:n,minColWidth:r,autoRows:i,selector:a}){let o=sn(),s=t===void 0?e:t,c=r!==void 0,u=v({"--sg-spacing-x":T(ne(e)),"--sg-spacing-y":T(ne(s)),"--sg-auto-rows":i,...c?{"--sg-min-col-width":dl(r)}:{"--sg-cols":ne(n)?.toString()}}),d=l(o.breakpoints).reduce((t,r)=>(t[r]||(t[r]={}),typeof e==`object`&&e[r]!==void 0&&(t[r][`--sg-spacing-x`]=T(e[r])),typeof s==`object`&&s[r]!==void 0&&(t[r][`--sg-spacing-y`]=T(s[r])),!c&&typeof n==`object`&&n[r]!==void 0&&(t[r][`--sg-cols`]=n[r]),t),{}),f=function(e,t){let n=e.map(e=>({value:e,px:function(e,t){return e in t?p(t[e]):p(e)}(e,t)}));return n.sort((e,t)=>e.px-t.px),n}(l(d),o.breakpoints).filter(e=>l(d[e.value]).length>0).map(e=>({query:`(min-width: ${o.breakpoints[e.value]})`,styles:d[e.value]}));return M.jsx(dr,{styles:u,media:f,selector:a})}function pl(e){return typeof e==`object`&&e?l(e):[]}function ml({spacing:e,verticalSpacing:t,cols:n,minColWidth:r}){return Array.from(new Set([...pl(e),...pl(t),...r===void 0?pl(n):[]])).sort((e,t)=>p(e)-p(t))}function hl({spacing:e,verticalSpacing:t,cols:n,minColWidth:r,autoRows:i,selector:a}){let o=t===void 0?e:t,s=r!==void 0,c=v({"--sg-spacing-x":T(ne(e)),"--sg-spacing-y":T(ne(o)),"--sg-auto-rows":i,...s?{"--sg-min-col-width":dl(r)}:{"--sg-cols":ne(n)?.toString()}}),l=ml({spacing:e,verticalSpacing:t,cols:n,minColWidth:r}),u=l.reduce((t,r)=>(t[r]||(t[r]={}),typeof e==`object`&&e[r]!==void 0&&(t[r][`--sg-spacing-x`]=T(e[r])),typeof o==`object`&&o[r]!==void 0&&(t[r][`--sg-spacing-y`]=T(o[r])),!s&&typeof n==`object`&&n[r]!==void 0&&(t[r][`--sg-cols`]=n[r]),t),{}),d=l.map(e=>({query:`simple-grid (min-width: ${e})`,styles:u[e]}));return M.jsx(dr,{styles:c,container:d,selector:a})}var gl={container:`m_925c2d2c`,root:`m_2415a157`},_l={cols:1,spacing:`md`,type:`media`},vl=I(e=>{let t=N(`SimpleGrid`,_l,e),{classNames:n,className:r,style:i,styles:a,unstyled:o,vars:s,cols:c,verticalSpacing:l,spacing:u,type:d,minColWidth:f,autoFlow:p,autoRows:m,attributes:h,...g}=t,_=P({name:`SimpleGrid`,classes:gl,props:t,className:r,style:i,classNames:n,styles:a,unstyled:o,attributes:h,vars:s}),v=Cr(),y=f===void 0?void 0:p||`auto-fill`;return d===`container`?M.jsxs(M.Fragment,{children:[M.jsx(hl,{...t,selector:`.${v}`}),M.jsx(`div`,{..._(`container`),children:M.jsx(L,{..._(`root`,{className:v}),...g,"data-auto-cols":y})})]}):M.jsxs(M.Fragment,{children:[M.jsx(fl,{...t,selector:`.${v}`}),M.jsx(L,{..._(`root`,{className:v}),...g,"data-auto-cols":y})]})});vl.classes=gl,vl.displayName=`@mantine/core/SimpleGrid`;var yl={root:`m_6d731127`},bl={gap:`md`,align:`stretch`,justify:`flex-start`},xl=O((e,{gap:t,align:n,justify:r})=>({root:{"--stack-gap":T(t),"--stack-align":n,"--stack-justify":r}})),Sl=I(e=>{let t=N(`Stack`,bl,e),{classNames:n,className:r,style:i,styles:a,unstyled:o,vars:s,align:c,justify:l,gap:u,variant:d,attributes:f,...p}=t,m=P({name:`Stack`,props:t,classes:yl,className:r,style:i,classNames:n,styles:a,unstyled:o,attributes:f,vars:s,varsResolver:xl});return M.jsx(L,{...m(`root`),variant:d,...p})});Sl.classes=yl,Sl.varsResolver=xl,Sl.displayName=`@mantine/core/Stack`;var Cl=I(e=>{let t=N([`Input`,`InputWrapper`,`TextInput`],null,e);return M.jsx(go,{component:`input`,...t,__staticSelector:`TextInput`})});Cl.classes=go.classes,Cl.displayName=`@mantine/core/TextInput`;var wl=[`h1`,`h2`,`h3`,`h4`,`h5`,`h6`],Tl=[`xs`,`sm`,`md`,`lg`,`xl`],El={root:`m_8a5d1357`},eu={order:1},tu=O((e,{order:t,size:n,lineClamp:r,textWrap:i})=>{let a=function(e,t){let n=t===void 0?`h${e}`:t;return wl.includes(n)?{fontSize:`var(--mantine-${n}-font-size)`,fontWeight:`var(--mantine-${n}-font-weight)`,lineHeight:`var(--mantine-${n}-line-height)`}:Tl.includes(n)?{fontSize:`var(--mantine-font-size-${n})`,fontWeight:`var(--mantine-h${e}-font-weight)`,lineHeight:`var(--mantine-h${e}-line-height)`}:{fontSize:g(n),fontWeight:`var(--mantine-h${e}-font-weight)`,lineHeight:`var(--mantine-h${e}-line-height)`}}(t||1,n);return{root:{"--title-fw":a.fontWeight,"--title-lh":a.lineHeight,"--title-fz":a.fontSize,"--title-line-clamp":typeof r==`number`?r.toString():void 0,"--title-text-wrap":i}}}),nu=I(e=>{let t=N(`Title`,eu,e),{classNames:n,className:r,style:i,styles:a,unstyled:o,order:s,vars:c,size:l,variant:u,lineClamp:d,textWrap:f,mod:p,attributes:m,...h}=t,g=P({name:`Title`,props:t,classes:El,className:r,style:i,classNames:n,styles:a,unstyled:o,attributes:m,vars:c,varsResolver:tu});return[1,2,3,4,5,6].includes(s)?M.jsx(L,{...g(`root`),component:`h${s}`,variant:u,mod:[{order:s,lineClamp:typeof d==`number`},p],size:l,...h}):null});nu.classes=El,nu.varsResolver=tu,nu.displayName=`@mantine/core/Title`;var ru=o((e=>{function t(e,t){var n=e.length;for(e.push(t);0<n;){var r=n-1>>>1,a=e[r];if(0<i(a,t))e[r]=t,e[n]=a,n=r;else break}}function n(e){return e.length===0?null:e[0]}function r(e){if(e.length===0)return null;var t=e[0],n=e.pop();if(n!==t){e[0]=n;for(var r=0,a=e.length,o=a>>>1;r<o;){var s=2*(r+1)-1,c=e[s],l=s+1,u=e[l];if(0>i(c,n))l<a&&0>i(u,c)?(e[r]=u,e[l]=n,r=l):(e[r]=c,e[s]=n,r=s);else if(l<a&&0>i(u,n))e[r]=u,e[l]=n,r=l;else break}}return t}function i(e,t){var n=e.sortIndex-t.sortIndex;return n===0?e.id-t.id:n}if(e.unstable_now=void 0,typeof performance==`object`&&typeof performance.now==`function`){var a=performance;e.unstable_now=function(){return a.now()}}else{var o=Date,s=o.now();e.unstable_now=function(){return o.now()-s}}var c=[],l=[],u=1,d=null,f=3,p=!1,m=!1,h=!1,g=!1,_=typeof setTimeout==`function`?setTimeout:null,v=typeof clearTimeout==`function`?clearTimeout:null,y=typeof setImmediate<`u`?setImmediate:null;function b(e){for(var i=n(l);i!==null;){if(i.callback===null)r(l);else if(i.startTime<=e)r(l),i.sortIndex=i.expirationTime,t(c,i);else break;i=n(l)}}function x(e){if(h=!1,b(e),!m){if(n(c)!==null)m=!0,S||(S=!0,ee());else{var t=n(l);t!==null&&re(x,t.startTime-e)}}}var S=!1,C=-1,w=5,T=-1;function E(){return g?!0:!(e.unstable_now()-T<w)}function D(){if(g=!1,S){var t=e.unstable_now();T=t;var i=!0;try{e:{m=!1,h&&(h=!1,v(C),C=-1),p=!0;var a=f;try{t:{for(b(t),d=n(c);d!==null&&!(d.expirationTime>t&&E());){var o=d.callback;if(typeof o==`function`){d.callback=null,f=d.priorityLevel;var s=o(d.expirationTime<=t);if(t=e.unstable_now(),typeof s==`function`){d.callback=s,b(t),i=!0;break t}d===n(c)&&r(c),b(t)}else r(c);d=n(c)}if(d!==null)i=!0;else{var u=n(l);u!==null&&re(x,u.startTime-t),i=!1}}break e}finally{d=null,f=a,p=!1}i=void 0}}finally{i?ee():S=!1}}}var ee;if(typeof y==`function`)ee=function(){y(D)};else if(typeof MessageChannel<`u`){var te=new MessageChannel,ne=te.port2;te.port1.onmessage=D,ee=function(){ne.postMessage(null)}}else ee=function(){_(D,0)};function re(t,n){C=_(function(){t(e.unstable_now())},n)}e.unstable_IdlePriority=5,e.unstable_ImmediatePriority=1,e.unstable_LowPriority=4,e.unstable_NormalPriority=3,e.unstable_Profiling=null,e.unstable_UserBlockingPriority=2,e.unstable_cancelCallback=function(e){e.callback=null},e.unstable_forceFrameRate=function(e){0>e||125<e?console.error(`forceFrameRate takes a positive int between 0 and 125, forcing frame rates higher than 125 fps is not supported`):w=0<e?Math.floor(1e3/e):5},e.unstable_getCurrentPriorityLevel=function(){return f},e.unstable_next=function(e){switch(f){case 1:case 2:case 3:var t=3;break;default:t=f}var n=f;f=t;try{return e()}finally{f=n}},e.unstable_requestPaint=function(){g=!0},e.unstable_runWithPriority=function(e,t){switch(e){case 1:case 2:case 3:case 4:case 5:break;default:e=3}var n=f;f=e;try{return t()}finally{f=n}},e.unstable_scheduleCallback=function(r,i,a){var o=e.unstable_now();switch(typeof a==`object`&&a?(a=a.delay,a=typeof a==`number`&&0<a?o+a:o):a=o,r){case 1:var s=-1;break;case 2:s=250;break;case 5:s=0x3fffffff;break;case 4:s=1e4;break;default:s=5e3}return s=a+s,r={id:u++,callback:i,priorityLevel:r,startTime:a,expirationTime:s,sortIndex:-1},a>o?(r.sortIndex=a,t(l,r),n(c)===null&&r===n(l)&&(h?(v(C),C=-1):h=!0,re(x,a-o))):(r.sortIndex=s,t(c,r),m||p||(m=!0,S||(S=!0,ee()))),r},e.unstable_shouldYield=E,e.unstable_wrapCallback=function(e){var t=f;return function(){var n=f;f=t;try{return e.apply(this,arguments)}finally{f=n}}}})),iu=o(((e,t)=>{t.exports=ru()})),R=o((e=>{var t=iu(),n=x(),r=ge();function i(e){var t=`https://react.dev/errors/`+e;if(1<arguments.length){t+=`?args[]=`+encodeURIComponent(arguments[1]);for(var n=2;n<arguments.length;n++)t+=`&args[]=`+encodeURIComponent(arguments[n])}return`Minified React error #`+e+`; visit `+t+` for the full message or use the non-minified dev environment for full errors and additional helpful warnings.`}function a(e){for(var t=e,n=t;n&&!n.alternate;)(t=n).flags&4098&&(e=t.return),n=t.return;for(;t.return;)t=t.return;return t.tag===3?e:null}function o(e){if(e.tag===13){var t=e.memoizedState;if(t===null&&(e=e.alternate)!==null&&(t=e.memoizedState),t!==null)return t.dehydrated}return null}function s(e){if(e.tag===31){var t=e.memoizedState;if(t===null&&(e=e.alternate)!==null&&(t=e.memoizedState),t!==null)return t.dehydrated}return null}function c(e){if(a(e)!==e)throw Error(i(188))}function l(e){var t=e.alternate;if(!t){if((t=a(e))===null)throw Error(i(188));return t===e?e:null}for(var n=e,r=t;;){var o=n.return;if(o===null)break;var s=o.alternate;if(s===null){if((r=o.return)!==null){n=r;continue}break}if(o.child===s.child){for(s=o.child;s;){if(s===n)return c(o),e;if(s===r)return c(o),t;s=s.sibling}throw Error(i(188))}if(n.return!==r.return)n=o,r=s;else{for(var l=!1,u=o.child;u;){if(u===n){l=!0,n=o,r=s;break}if(u===r){l=!0,r=o,n=s;break}u=u.sibling}if(!l){for(u=s.child;u;){if(u===n){l=!0,n=s,r=o;break}if(u===r){l=!0,r=s,n=o;break}u=u.sibling}if(!l)throw Error(i(189))}}if(n.alternate!==r)throw Error(i(190))}if(n.tag!==3)throw Error(i(188));return n.stateNode.current===n?e:t}function u(e){var t=e.tag;if(t===5||t===26||t===27||t===6)return e;for(e=e.child;e!==null;){if((t=u(e))!==null)return t;e=e.sibling}return null}function d(e,t,n,r,i,a){for(;e!==null;){if((e.tag===5||e.tag===27||e.tag===6)&&n(e,r,i,a)||(e.tag!==22||e.memoizedState===null)&&(t||e.tag!==5&&e.tag!==27)&&d(e.child,t,n,r,i,a))return!0;e=e.sibling}return!1}function f(e){for(e=e.return;e!==null;){if(e.tag===3||e.tag===5||e.tag===27)return e;e=e.return}return null}function p(e){var t=!1;for(e=e.return;e!==null&&(e.tag===4&&(t=!0),e.tag!==3&&e.tag!==5&&e.tag!==27);)e=e.return;return t}function m(e){var t=[null,null],n=f(e);return n===null||h(t,e,n.child,{foundSelf:!1}),t}function h(e,t,n,r){for(;n!==null;){if(n===t)r.foundSelf=!0;else if(n.tag===5||n.tag===27||n.tag===6){if(r.foundSelf)return e[1]=n,!0;e[0]=n}else if((n.tag!==22||n.memoizedState===null)&&h(e,t,n.child,r))return!0;n=n.sibling}return!1}function g(e){switch(e.tag){case 5:case 27:case 6:return e.stateNode;case 3:return e.stateNode.containerInfo;default:throw Error(i(559))}}var _=null,v=null;function y(e,t,n){return e===n||e===t&&(_=e,!0)}function b(e,t,n){return e===n?(v=e,!1):e===t&&(v!==null&&(_=e),!0)}function S(e){if(e===null)return null;do e=e===null?null:e.return;while(e&&e.tag!==5&&e.tag!==27&&e.tag!==3);return e||null}function C(e,t,n){for(var r=0,i=e;i;i=n(i))r++;i=0;for(var a=t;a;a=n(a))i++;for(;0<r-i;)e=n(e),r--;for(;0<i-r;)t=n(t),i--;for(;r--;){if(e===t||t!==null&&e===t.alternate)return e;e=n(e),t=n(t)}return null}var w=Object.assign,T=Symbol.for(`react.element`),E=Symbol.for(`react.transitional.element`),D=Symbol.for(`react.portal`),ee=Symbol.for(`react.fragment`),te=Symbol.for(`react.strict_mode`),ne=Symbol.for(`react.profiler`),re=Symbol.for(`react.consumer`),ie=Symbol.for(`react.context`),ae=Symbol.for(`react.forward_ref`),oe=Symbol.for(`react.suspense`),se=Symbol.for(`react.suspense_list`),ce=Symbol.for(`react.memo`),le=Symbol.for(`react.lazy`),ue=Symbol.for(`react.activity`),de=Symbol.for(`react.legacy_hidden`),fe=Symbol.for(`react.memo_cache_sentinel`),pe=Symbol.for(`react.view_transition`),me=Symbol.for(`react.recoverable`),he=Symbol.iterator;function O(e){return typeof e!=`object`||!e?null:typeof(e=he&&e[he]||e[`@@iterator`])==`function`?e:null}var _e=Symbol.for(`react.client.reference`);function ve(e){if(e==null)return null;if(typeof e==`function`)return e.$$typeof===_e?null:e.displayName||e.name||null;if(typeof e==`string`)return e;switch(e){case ee:return`Fragment`;case ne:return`Profiler`;case te:return`StrictMode`;case oe:return`Suspense`;case se:return`SuspenseList`;case ue:return`Activity`;case pe:return`ViewTransition`}if(typeof e==`object`)switch(e.$$typeof){case D:return`Portal`;case ie:return e.displayName||`Context`;case re:return(e._context.displayName||`Context`)+`.Consumer`;case ae:var t=e.render;return e=e.displayName,e||=(e=t.displayName||t.name||``)===``?`ForwardRef`:`ForwardRef(`+e+`)`;case ce:return(t=e.displayName||null)===null?ve(e.type)||`Memo`:t;case le:t=e._payload,e=e._init;try{return ve(e(t))}catch{}}return null}var ye=Array.isArray,k=n.__CLIENT_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE,A=r.__DOM_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE,be={pending:!1,data:null,method:null,action:null},xe=[],Se=-1;function Ce(e){return{current:e}}function we(e){0>Se||(e.current=xe[Se],xe[Se]=null,Se--)}function j(e,t){Se++,xe[Se]=e.current,e.current=t}var Te=Ce(null),Ee=Ce(null),et=Ce(null),tt=Ce(null);function nt(e,t){switch(j(et,t),j(Ee,e),j(Te,null),t.nodeType){case 9:case 11:e=(e=t.documentElement)&&(e=e.namespaceURI)?ib(e):0;break;default:if(e=t.tagName,t=t.namespaceURI)t=ib(t),e=ab(t,e);else switch(e){case`svg`:e=1;break;case`math`:e=2;break;default:e=0}}we(Te),j(Te,e)}function rt(){we(Te),we(Ee),we(et)}function it(e){var t=e.memoizedState;t!==null&&(_5._currentValue=t.memoizedState,j(tt,e)),t=Te.current;var n=ab(t,e.type);t!==n&&(j(Ee,e),j(Te,n))}function at(e){Ee.current===e&&(we(Te),we(Ee)),tt.current===e&&(we(tt),_5._currentValue=be)}var ot,st;function ct(e){if(ot===void 0)try{throw Error()}catch(e){var t=e.stack.trim().match(/\n( *(at )?)/);ot=t&&t[1]||``,st=-1<e.stack.indexOf(`
    at`)?` (<anonymous>)`:-1<e.stack.indexOf(`@`)?`@unknown:0:0`:``}return`
`+ot+e+st}var lt=!1;function ut(e,t){if(!e||lt)return``;lt=!0;var n=Error.prepareStackTrace;Error.prepareStackTrace=void 0;try{var r={DetermineComponentFrameRoot:function(){try{if(t){var n=function(){throw Error()};if(Object.defineProperty(n.prototype,"props",{set:function(){throw Error()}}),typeof Reflect==`object`&&Reflect.construct){try{Reflect.construct(n,[])}catch(e){var r=e}Reflect.construct(e,[],n)}else{try{n.call()}catch(e){r=e}n=!1;try{var i=Object.getOwnPropertyDescriptor(e.prototype,`props`);Object.defineProperty(e.prototype,"props",{configurable:!0,set:function(){throw Error()}}),n=!0,new e}finally{n&&(i===void 0?delete e.prototype.props:Object.defineProperty(e.prototype,"props",i))}}}else{try{throw Error()}catch(e){r=e}(n=e())&&typeof n.catch==`function`&&n.catch(function(){})}}catch(e){if(e&&r&&typeof e.stack==`string`)return[e.stack,r.stack]}return[null,null]}};r.DetermineComponentFrameRoot.displayName=`DetermineComponentFrameRoot`;var i=Object.getOwnPropertyDescriptor(r.DetermineComponentFrameRoot,`name`);i&&i.configurable&&Object.defineProperty(r.DetermineComponentFrameRoot,"name",{value:`DetermineComponentFrameRoot`});var a=r.DetermineComponentFrameRoot(),o=a[0],s=a[1];if(o&&s){var c=o.split(`
`),l=s.split(`
`);for(i=r=0;r<c.length&&!c[r].includes(`DetermineComponentFrameRoot`);)r++;for(;i<l.length&&!l[i].includes(`DetermineComponentFrameRoot`);)i++;if(r===c.length||i===l.length)for(r=c.length-1,i=l.length-1;1<=r&&0<=i&&c[r]!==l[i];)i--;for(;1<=r&&0<=i;r--,i--)if(c[r]!==l[i]){if(r!==1||i!==1)do if(r--,i--,0>i||c[r]!==l[i]){var u=`
`+c[r].replace(` at new `,` at `);return e.displayName&&u.includes(`<anonymous>`)&&(u=u.replace(`<anonymous>`,e.displayName)),u}while(1<=r&&0<=i);break}}}finally{lt=!1,Error.prepareStackTrace=n}return(n=e?e.displayName||e.name:``)?ct(n):``}function dt(e,t){switch(e.tag){case 26:case 27:case 5:return ct(e.type);case 16:return ct(`Lazy`);case 13:return e.child!==t&&t!==null?ct(`Suspense Fallback`):ct(`Suspense`);case 19:return ct(`SuspenseList`);case 0:case 15:return ut(e.type,!1);case 11:return ut(e.type.render,!1);case 1:return ut(e.type,!0);case 31:return ct(`Activity`);case 30:return ct(`ViewTransition`);default:return``}}function ft(e){try{var t=``,n=null;do t+=dt(e,n),n=e,e=e.return;while(e);return t}catch(e){return`
Error generating stack: `+e.message+`
`+e.stack}}var pt=Object.prototype.hasOwnProperty,mt=t.unstable_scheduleCallback,ht=t.unstable_cancelCallback,gt=t.unstable_shouldYield,_t=t.unstable_requestPaint,vt=t.unstable_now,yt=t.unstable_getCurrentPriorityLevel,bt=t.unstable_ImmediatePriority,xt=t.unstable_UserBlockingPriority,St=t.unstable_NormalPriority,Ct=t.unstable_LowPriority,wt=t.unstable_IdlePriority,Tt=t.log,Et=t.unstable_setDisableYieldValue,en=null,tn=null;function nn(e){if(typeof Tt==`function`&&Et(e),tn&&typeof tn.setStrictMode==`function`)try{tn.setStrictMode(en,e)}catch{}}var rn=Math.clz32?Math.clz32:function(e){return(e>>>=0)==0?32:31-(M(e)/an|0)|0},M=Math.log,an=Math.LN2,on=256,sn=262144,cn=4194304;function ln(e){var t=e&42;if(t!==0)return t;switch(e&-e){case 1:return 1;case 2:return 2;case 4:return 4;case 8:return 8;case 16:return 16;case 32:return 32;case 64:return 64;case 128:return 128;case 256:case 512:case 1024:case 2048:case 4096:case 8192:case 16384:case 32768:case 65536:case 131072:return e&-e;case 262144:case 524288:case 1048576:case 2097152:return e&3932160;case 4194304:case 8388608:case 16777216:case 33554432:return e&62914560;case 67108864:return 67108864;case 0x8000000:return 0x8000000;case 268435456:return 268435456;case 536870912:return 536870912;case 0x40000000:return 0;default:return e}}function un(e,t,n){var r=e.pendingLanes;if(r===0)return 0;var i=0,a=e.suspendedLanes,o=e.pingedLanes;e=e.warmLanes;var s=r&0x7ffffff;return s===0?(s=r&~a)===0?o===0?n||(n=r&~e)!==0&&(i=ln(n)):i=ln(o):i=ln(s):(r=s&~a)===0?(o&=s)===0?n||(n=s&~e)!==0&&(i=ln(n)):i=ln(o):i=ln(r),i===0?0:t!==0&&t!==i&&(t&a)===0&&(a=i&-i,n=t&-t,a>=n||a===32&&n&4194048)?t:i}function dn(e,t){return(e.pendingLanes&~(e.suspendedLanes&~e.pingedLanes)&t)===0}function fn(e,t){t&8&&(t|=t&32);var n=e.entangledLanes;if(n!==0)for(e=e.entanglements,n&=t;0<n;){var r=31-rn(n),i=1<<r;t|=e[r],n&=~i}return t}function pn(e,t){switch(e){case 1:case 2:case 4:case 8:case 64:return t+250;case 16:case 32:case 128:case 256:case 512:case 1024:case 2048:case 4096:case 8192:case 16384:case 32768:case 65536:case 131072:case 262144:case 524288:case 1048576:case 2097152:return t+5e3;default:return-1}}function mn(){var e=cn;return!((cn<<=1)&62914560)&&(cn=4194304),e}function hn(e){for(var t=[],n=0;31>n;n++)t.push(e);return t}function gn(e,t){e.pendingLanes|=t,t!==268435456&&(e.suspendedLanes=0,e.pingedLanes=0,e.warmLanes=0)}function _n(e,t,n,r,i,a){var o=e.pendingLanes;e.pendingLanes=n,e.suspendedLanes=0,e.pingedLanes=0,e.warmLanes=0,e.expiredLanes&=n,e.entangledLanes&=n,e.errorRecoveryDisabledLanes&=n,e.shellSuspendCounter=0;var s=e.entanglements,c=e.expirationTimes,l=e.hiddenUpdates;for(n=o&~n;0<n;){var u=31-rn(n),d=1<<u;s[u]=0,c[u]=-1;var f=l[u];if(f!==null)for(l[u]=null,u=0;u<f.length;u++){var p=f[u];p!==null&&(p.lane&=-536870913)}n&=~d}r!==0&&vn(e,r,0),a!==0&&i===0&&e.tag!==0&&(e.suspendedLanes|=a&~(o&~t))}function vn(e,t,n){e.pendingLanes|=t,e.suspendedLanes&=~t;var r=31-rn(t);e.entangledLanes|=t,e.entanglements[r]=e.entanglements[r]|0x40000000|n&261930}function yn(e,t){var n=e.entangledLanes|=t;for(e=e.entanglements;n;){var r=31-rn(n),i=1<<r;i&t|e[r]&t&&(e[r]|=t),n&=~i}}function bn(e,t){var n=t&-t;return((n=n&42?1:N(n))&(e.suspendedLanes|t))===0?n:0}function N(e){switch(e){case 2:e=1;break;case 8:e=4;break;case 32:e=16;break;case 256:case 512:case 1024:case 2048:case 4096:case 8192:case 16384:case 32768:case 65536:case 131072:case 262144:case 524288:case 1048576:case 2097152:case 4194304:case 8388608:case 16777216:case 33554432:e=128;break;case 268435456:e=0x8000000;break;default:e=0}return e}function xn(e){return e&=-e,2<e?8<e?e&0x7ffffff?32:268435456:8:2}function Sn(){var e=A.p;return e===0?(e=window.event)===void 0?32:a7(e.type):e}function Cn(e,t){var n=A.p;try{return A.p=e,t()}finally{A.p=n}}var wn=Math.random().toString(36).slice(2),Tn=`__reactFiber$`+wn,En=`__reactProps$`+wn,er=`__reactContainer$`+wn,tr=`__reactEvents$`+wn,nr=`__reactListeners$`+wn,rr=`__reactHandles$`+wn,ir=`__reactResources$`+wn,ar=`__reactMarker$`+wn,or=`__reactLoad$`+wn;function sr(e){delete e[Tn],delete e[En],delete e[nr],delete e[rr]}function P(e){var t;if(t=e[Tn])return t;for(var n=e.parentNode;n;){if(t=n[er]||n[Tn]){if(n=t.alternate,t.child!==null||n!==null&&n.child!==null)for(e=ax(e);e!==null;){if(n=e[Tn])return n;e=ax(e)}return t}e=n,n=e.parentNode}return null}function cr(e){if(e=e[Tn]||e[er]){var t=e.tag;if(t===5||t===6||t===13||t===31||t===26||t===27||t===3)return e}return null}function lr(e){var t=e.tag;if(t===5||t===26||t===27||t===6)return e.stateNode;throw Error(i(33))}function ur(e){var t=e[ir];return t||=e[ir]={hoistableStyles:new Map,hoistableScripts:new Map}}function dr(e){e[ar]=!0}function fr(e){e[or]=void 0}var pr=new Set,mr={};function hr(e,t){gr(e,t),gr(e+`Capture`,t)}function gr(e,t){for(mr[e]=t,e=0;e<t.length;e++)pr.add(t[e])}var _r=RegExp(`^[:A-Z_a-z\\u00C0-\\u00D6\\u00D8-\\u00F6\\u00F8-\\u02FF\\u0370-\\u037D\\u037F-\\u1FFF\\u200C-\\u200D\\u2070-\\u218F\\u2C00-\\u2FEF\\u3001-\\uD7FF\\uF900-\\uFDCF\\uFDF0-\\uFFFD][:A-Z_a-z\\u00C0-\\u00D6\\u00D8-\\u00F6\\u00F8-\\u02FF\\u0370-\\u037D\\u037F-\\u1FFF\\u200C-\\u200D\\u2070-\\u218F\\u2C00-\\u2FEF\\u3001-\\uD7FF\\uF900-\\uFDCF\\uFDF0-\\uFFFD\\-.0-9\\u00B7\\u0300-\\u036F\\u203F-\\u2040]*$`),vr={},yr={};function br(e){return pt.call(yr,e)?!0:pt.call(vr,e)?!1:_r.test(e)?yr[e]=!0:(vr[e]=!0,!1)}var F=!1;function xr(){var e=F;return F=!1,e}function Sr(e,t,n){if(br(t)){if(n===null)e.removeAttribute(t);else{switch(typeof n){case`undefined`:case`function`:case`symbol`:e.removeAttribute(t);return;case`boolean`:var r=t.toLowerCase().slice(0,5);if(r!==`data-`&&r!==`aria-`){e.removeAttribute(t);return}}e.setAttribute(t,n)}}}function Cr(e,t,n){if(n===null)e.removeAttribute(t);else{switch(typeof n){case`undefined`:case`function`:case`symbol`:case`boolean`:e.removeAttribute(t);return}e.setAttribute(t,n)}}function wr(e,t,n,r){if(r===null)e.removeAttribute(n);else{switch(typeof r){case`undefined`:case`function`:case`symbol`:case`boolean`:e.removeAttribute(n);return}e.setAttributeNS(t,n,r)}}function Tr(e){switch(typeof e){case`bigint`:case`boolean`:case`number`:case`string`:case`undefined`:case`object`:return e;default:return``}}function I(e){var t=e.type;return(e=e.nodeName)&&e.toLowerCase()===`input`&&(t===`checkbox`||t===`radio`)}function Er(e,t,n){var r=Object.getOwnPropertyDescriptor(e.constructor.prototype,t);if(!e.hasOwnProperty(t)&&r!==void 0&&typeof r.get==`function`&&typeof r.set==`function`){var i=r.get,a=r.set;return Object.defineProperty(e,t,{configurable:!0,get:function(){return i.call(this)},set:function(e){n=``+e,a.call(this,e)}}),Object.defineProperty(e,t,{enumerable:r.enumerable}),{getValue:function(){return n},setValue:function(e){n=``+e},stopTracking:function(){e._valueTracker=null,delete e[t]}}}}function ei(e){if(!e._valueTracker){var t=I(e)?`checked`:`value`;e._valueTracker=Er(e,t,``+e[t])}}function ti(e){if(!e)return!1;var t=e._valueTracker;if(!t)return!0;var n=t.getValue(),r=``;return e&&(r=I(e)?e.checked?`true`:`false`:e.value),(e=r)!==n&&(t.setValue(e),!0)}var ni=/[\n"\\]/g;function ri(e){return e.replace(ni,function(e){return`\\`+e.charCodeAt(0).toString(16)+` `})}function ii(e,t,n,r,i,a,o,s){e.name=``,o!=null&&typeof o!=`function`&&typeof o!=`symbol`&&typeof o!=`boolean`?e.type=o:e.removeAttribute(`type`),t==null?o!==`submit`&&o!==`reset`||e.removeAttribute(`value`):o===`number`?(t===0&&e.value===``||e.value!=t)&&(e.value=``+Tr(t)):e.value!==``+Tr(t)&&(e.value=``+Tr(t)),t==null?n==null?r!=null&&e.removeAttribute(`value`):L(e,Tr(n)):o===`number`&&e.value==t?L(e,Tr(e.value)):L(e,Tr(t)),i==null&&a!=null&&(e.defaultChecked=!!a),i!=null&&(e.checked=i&&typeof i!=`function`&&typeof i!=`symbol`),s!=null&&typeof s!=`function`&&typeof s!=`symbol`&&typeof s!=`boolean`?e.name=``+Tr(s):e.removeAttribute(`name`)}function ai(e,t,n,r,i,a,o,s){if(a!=null&&typeof a!=`function`&&typeof a!=`symbol`&&typeof a!=`boolean`&&(e.type=a),t!=null||n!=null){if(!(a!==`submit`&&a!==`reset`||t!=null)){ei(e);return}n=n==null?``:``+Tr(n),t=t==null?n:``+Tr(t),s||t===e.value||(e.value=t),e.defaultValue=t}r??=i,r=typeof r!=`function`&&typeof r!=`symbol`&&!!r,e.checked=s?e.checked:!!r,e.defaultChecked=!!r,o!=null&&typeof o!=`function`&&typeof o!=`symbol`&&typeof o!=`boolean`&&(e.name=o),ei(e)}function L(e,t){e.defaultValue!==``+t&&(e.defaultValue=``+t)}function oi(e,t,n,r){if(e=e.options,t){t={};for(var i=0;i<n.length;i++)t[`$`+n[i]]=!0;for(n=0;n<e.length;n++)i=t.hasOwnProperty(`$`+e[n].value),e[n].selected!==i&&(e[n].selected=i),i&&r&&(e[n].defaultSelected=!0)}else{for(n=``+Tr(n),t=null,i=0;i<e.length;i++){if(e[i].value===n){e[i].selected=!0,r&&(e[i].defaultSelected=!0);return}t!==null||e[i].disabled||(t=e[i])}t!==null&&(t.selected=!0)}}function si(e,t,n){t!=null&&((t=``+Tr(t))!==e.value&&(e.value=t),n==null)?e.defaultValue!==t&&(e.defaultValue=t):e.defaultValue=n==null?``:``+Tr(n)}function ci(e,t,n,r){if(t==null){if(r!=null){if(n!=null)throw Error(i(92));if(ye(r)){if(1<r.length)throw Error(i(93));r=r[0]}n=r}t=n??=``}n=Tr(t),e.defaultValue=n,(r=e.textContent)===n&&r!==``&&r!==null&&(e.value=r),ei(e)}function li(e,t){if(t){var n=e.firstChild;if(n&&n===e.lastChild&&n.nodeType===3){n.nodeValue=t;return}}e.textContent=t}var ui=new Set(`animationIterationCount aspectRatio borderImageOutset borderImageSlice borderImageWidth boxFlex boxFlexGroup boxOrdinalGroup columnCount columns flex flexGrow flexPositive flexShrink flexNegative flexOrder gridArea gridRow gridRowEnd gridRowSpan gridRowStart gridColumn gridColumnEnd gridColumnSpan gridColumnStart fontWeight lineClamp lineHeight opacity order orphans scale tabSize widows zIndex zoom fillOpacity floodOpacity stopOpacity strokeDasharray strokeDashoffset strokeMiterlimit strokeOpacity strokeWidth MozAnimationIterationCount MozBoxFlex MozBoxFlexGroup MozLineClamp msAnimationIterationCount msFlex msZoom msFlexGrow msFlexNegative msFlexOrder msFlexPositive msFlexShrink msGridColumn msGridColumnSpan msGridRow msGridRowSpan WebkitAnimationIterationCount WebkitBoxFlex WebKitBoxFlexGroup WebkitBoxOrdinalGroup WebkitColumnCount WebkitColumns WebkitFlex WebkitFlexGrow WebkitFlexPositive WebkitFlexShrink WebkitLineClamp`.split(` `));function di(e,t,n){var r=t.indexOf(`--`)===0;n==null||typeof n==`boolean`||n===``?r?e.setProperty(t,``):t===`float`?e.cssFloat=``:e[t]=``:r?e.setProperty(t,n):typeof n!=`number`||n===0||ui.has(t)?t===`float`?e.cssFloat=n:e[t]=(``+n).trim():e[t]=n+`px`}function fi(e,t,n){if(t!=null&&typeof t!=`object`)throw Error(i(62));if(e=e.style,n!=null){for(var r in n)!n.hasOwnProperty(r)||t!=null&&t.hasOwnProperty(r)||(r.indexOf(`--`)===0?e.setProperty(r,``):r===`float`?e.cssFloat=``:e[r]=``,F=!0);for(var a in t)r=t[a],t.hasOwnProperty(a)&&n[a]!==r&&(di(e,a,r),F=!0)}else for(var o in t)t.hasOwnProperty(o)&&di(e,o,t[o])}function pi(e){if(e.indexOf(`-`)===-1)return!1;switch(e){case`annotation-xml`:case`color-profile`:case`font-face`:case`font-face-src`:case`font-face-uri`:case`font-face-format`:case`font-face-name`:case`missing-glyph`:return!1;default:return!0}}var mi=new Map([[`acceptCharset`,`accept-charset`],[`htmlFor`,`for`],[`httpEquiv`,`http-equiv`],[`crossOrigin`,`crossorigin`],[`accentHeight`,`accent-height`],[`alignmentBaseline`,`alignment-baseline`],[`arabicForm`,`arabic-form`],[`baselineShift`,`baseline-shift`],[`capHeight`,`cap-height`],[`clipPath`,`clip-path`],[`clipRule`,`clip-rule`],[`colorInterpolation`,`color-interpolation`],[`colorInterpolationFilters`,`color-interpolation-filters`],[`colorProfile`,`color-profile`],[`colorRendering`,`color-rendering`],[`dominantBaseline`,`dominant-baseline`],[`enableBackground`,`enable-background`],[`fillOpacity`,`fill-opacity`],[`fillRule`,`fill-rule`],[`floodColor`,`flood-color`],[`floodOpacity`,`flood-opacity`],[`fontFamily`,`font-family`],[`fontSize`,`font-size`],[`fontSizeAdjust`,`font-size-adjust`],[`fontStretch`,`font-stretch`],[`fontStyle`,`font-style`],[`fontVariant`,`font-variant`],[`fontWeight`,`font-weight`],[`glyphName`,`glyph-name`],[`glyphOrientationHorizontal`,`glyph-orientation-horizontal`],[`glyphOrientationVertical`,`glyph-orientation-vertical`],[`horizAdvX`,`horiz-adv-x`],[`horizOriginX`,`horiz-origin-x`],[`imageRendering`,`image-rendering`],[`letterSpacing`,`letter-spacing`],[`lightingColor`,`lighting-color`],[`markerEnd`,`marker-end`],[`markerMid`,`marker-mid`],[`markerStart`,`marker-start`],[`maskType`,`mask-type`],[`overlinePosition`,`overline-position`],[`overlineThickness`,`overline-thickness`],[`paintOrder`,`paint-order`],[`panose-1`,`panose-1`],[`pointerEvents`,`pointer-events`],[`renderingIntent`,`rendering-intent`],[`shapeRendering`,`shape-rendering`],[`stopColor`,`stop-color`],[`stopOpacity`,`stop-opacity`],[`strikethroughPosition`,`strikethrough-position`],[`strikethroughThickness`,`strikethrough-thickness`],[`strokeDasharray`,`stroke-dasharray`],[`strokeDashoffset`,`stroke-dashoffset`],[`strokeLinecap`,`stroke-linecap`],[`strokeLinejoin`,`stroke-linejoin`],[`strokeMiterlimit`,`stroke-miterlimit`],[`strokeOpacity`,`stroke-opacity`],[`strokeWidth`,`stroke-width`],[`textAnchor`,`text-anchor`],[`textDecoration`,`text-decoration`],[`textRendering`,`text-rendering`],[`transformOrigin`,`transform-origin`],[`underlinePosition`,`underline-position`],[`underlineThickness`,`underline-thickness`],[`unicodeBidi`,`unicode-bidi`],[`unicodeRange`,`unicode-range`],[`unitsPerEm`,`units-per-em`],[`vAlphabetic`,`v-alphabetic`],[`vHanging`,`v-hanging`],[`vIdeographic`,`v-ideographic`],[`vMathematical`,`v-mathematical`],[`vectorEffect`,`vector-effect`],[`vertAdvY`,`vert-adv-y`],[`vertOriginX`,`vert-origin-x`],[`vertOriginY`,`vert-origin-y`],[`wordSpacing`,`word-spacing`],[`writingMode`,`writing-mode`],[`xmlnsXlink`,`xmlns:xlink`],[`xHeight`,`x-height`]]),hi=/^[\u0000-\u001F ]*j[\r\n\t]*a[\r\n\t]*v[\r\n\t]*a[\r\n\t]*s[\r\n\t]*c[\r\n\t]*r[\r\n\t]*i[\r\n\t]*p[\r\n\t]*t[\r\n\t]*:/i;function gi(e){return hi.test(``+e)?`javascript:throw new Error('React has blocked a javascript: URL as a security precaution.')`:e}function _i(){}var vi=null;function yi(e){return(e=e.target||e.srcElement||window).correspondingUseElement&&(e=e.correspondingUseElement),e.nodeType===3?e.parentNode:e}var bi=null,xi=null;function Si(e){var t=cr(e);if(t&&(e=t.stateNode)){var n=e[En]||null;switch(e=t.stateNode,t.type){case`input`:if(ii(e,n.value,n.defaultValue,n.defaultValue,n.checked,n.defaultChecked,n.type,n.name),t=n.name,n.type===`radio`&&t!=null){for(n=e;n.parentNode;)n=n.parentNode;for(n=n.querySelectorAll(`input[name="`+ri(``+t)+`"][type="radio"]`),t=0;t<n.length;t++){var r=n[t];if(r!==e&&r.form===e.form){var a=r[En]||null;if(!a)throw Error(i(90));ii(r,a.value,a.defaultValue,a.defaultValue,a.checked,a.defaultChecked,a.type,a.name)}}for(t=0;t<n.length;t++)(r=n[t]).form===e.form&&ti(r)}break;case`textarea`:si(e,n.value,n.defaultValue);break;case`select`:(t=n.value)!=null&&oi(e,!!n.multiple,t,!1)}}}var Ci=!1;function wi(e,t,n){if(Ci)return e(t,n);Ci=!0;try{return e(t)}finally{if(Ci=!1,(bi!==null||xi!==null)&&(l4(),bi&&(t=bi,e=xi,xi=bi=null,Si(t),e)))for(t=0;t<e.length;t++)Si(e[t])}}function Ti(e,t){var n=e.stateNode;if(n===null)return null;var r=n[En]||null;if(r===null)return null;switch(n=r[t],t){case`onClick`:case`onClickCapture`:case`onDoubleClick`:case`onDoubleClickCapture`:case`onMouseDown`:case`onMouseDownCapture`:case`onMouseMove`:case`onMouseMoveCapture`:case`onMouseUp`:case`onMouseUpCapture`:case`onMouseEnter`:(r=!r.disabled)||(e=e.type,r=e!==`button`&&e!==`input`&&e!==`select`&&e!==`textarea`),e=!r;break;default:e=!1}if(e)return null;if(n&&typeof n!=`function`)throw Error(i(231,t,typeof n));return n}var Ei=typeof window<`u`&&window.document!==void 0&&window.document.createElement!==void 0,ea=!1;if(Ei)try{var ta={};Object.defineProperty(ta,"passive",{get:function(){ea=!0}}),window.addEventListener(`test`,ta,ta),window.removeEventListener(`test`,ta,ta)}catch{ea=!1}var na=null,ra=null,ia=null;function aa(){if(ia)return ia;var e,t=ra,n=t.length,r,i=`value`in na?na.value:na.textContent,a=i.length;for(e=0;e<n&&t[e]===i[e];e++);var o=n-e;for(r=1;r<=o&&t[n-r]===i[a-r];r++);return ia=i.slice(e,1<r?1-r:void 0)}function oa(e){var t=e.keyCode;return`charCode`in e?(e=e.charCode)===0&&t===13&&(e=13):e=t,e===10&&(e=13),32<=e||e===13?e:0}function sa(){return!0}function ca(){return!1}function la(e){function t(t,n,r,i,a){for(var o in this._reactName=t,this._targetInst=r,this.type=n,this.nativeEvent=i,this.target=a,this.currentTarget=null,e)e.hasOwnProperty(o)&&(t=e[o],this[o]=t?t(i):i[o]);return this.isDefaultPrevented=(i.defaultPrevented==null?!1===i.returnValue:i.defaultPrevented)?sa:ca,this.isPropagationStopped=ca,this}return w(t.prototype,{preventDefault:function(){this.defaultPrevented=!0;var e=this.nativeEvent;e&&(e.preventDefault?e.preventDefault():typeof e.returnValue!=`unknown`&&(e.returnValue=!1),this.isDefaultPrevented=sa)},stopPropagation:function(){var e=this.nativeEvent;e&&(e.stopPropagation?e.stopPropagation():typeof e.cancelBubble!=`unknown`&&(e.cancelBubble=!0),this.isPropagationStopped=sa)},persist:function(){},isPersistent:sa}),t}var ua={eventPhase:0,bubbles:0,cancelable:0,timeStamp:function(e){return e.timeStamp||Date.now()},defaultPrevented:0,isTrusted:0},da=la(ua),fa=w({},ua,{view:0,detail:0}),pa=la(fa),ma,ha,ga,_a=w({},fa,{screenX:0,screenY:0,clientX:0,clientY:0,pageX:0,pageY:0,ctrlKey:0,shiftKey:0,altKey:0,metaKey:0,getModifierState:to,button:0,buttons:0,relatedTarget:function(e){return e.relatedTarget===void 0?e.fromElement===e.srcElement?e.toElement:e.fromElement:e.relatedTarget},movementX:function(e){return`movementX`in e?e.movementX:(e!==ga&&(ga&&e.type===`mousemove`?(ma=e.screenX-ga.screenX,ha=e.screenY-ga.screenY):ha=ma=0,ga=e),ma)},movementY:function(e){return`movementY`in e?e.movementY:ha}}),va=la(_a),ya=la(w({},_a,{dataTransfer:0})),ba=la(w({},fa,{relatedTarget:0})),xa=la(w({},ua,{animationName:0,elapsedTime:0,pseudoElement:0})),Sa=la(w({},ua,{clipboardData:function(e){return`clipboardData`in e?e.clipboardData:window.clipboardData}})),Ca=la(w({},ua,{data:0})),wa={Esc:`Escape`,Spacebar:` `,Left:`ArrowLeft`,Up:`ArrowUp`,Right:`ArrowRight`,Down:`ArrowDown`,Del:`Delete`,Win:`OS`,Menu:`ContextMenu`,Apps:`ContextMenu`,Scroll:`ScrollLock`,MozPrintableKey:`Unidentified`},Ta={8:`Backspace`,9:`Tab`,12:`Clear`,13:`Enter`,16:`Shift`,17:`Control`,18:`Alt`,19:`Pause`,20:`CapsLock`,27:`Escape`,32:` `,33:`PageUp`,34:`PageDown`,35:`End`,36:`Home`,37:`ArrowLeft`,38:`ArrowUp`,39:`ArrowRight`,40:`ArrowDown`,45:`Insert`,46:`Delete`,112:`F1`,113:`F2`,114:`F3`,115:`F4`,116:`F5`,117:`F6`,118:`F7`,119:`F8`,120:`F9`,121:`F10`,122:`F11`,123:`F12`,144:`NumLock`,145:`ScrollLock`,224:`Meta`},Ea={Alt:`altKey`,Control:`ctrlKey`,Meta:`metaKey`,Shift:`shiftKey`};function eo(e){var t=this.nativeEvent;return t.getModifierState?t.getModifierState(e):(e=Ea[e])?!!t[e]:!1}function to(){return eo}var no=la(w({},fa,{key:function(e){if(e.key){var t=wa[e.key]||e.key;if(t!==`Unidentified`)return t}return e.type===`keypress`?(e=oa(e))===13?`Enter`:String.fromCharCode(e):e.type===`keydown`||e.type===`keyup`?Ta[e.keyCode]||`Unidentified`:``},code:0,location:0,ctrlKey:0,shiftKey:0,altKey:0,metaKey:0,repeat:0,locale:0,getModifierState:to,charCode:function(e){return e.type===`keypress`?oa(e):0},keyCode:function(e){return e.type===`keydown`||e.type===`keyup`?e.keyCode:0},which:function(e){return e.type===`keypress`?oa(e):e.type===`keydown`||e.type===`keyup`?e.keyCode:0}})),ro=la(w({},_a,{pointerId:0,width:0,height:0,pressure:0,tangentialPressure:0,tiltX:0,tiltY:0,twist:0,pointerType:0,isPrimary:0})),io=la(w({},ua,{submitter:0})),ao=la(w({},fa,{touches:0,targetTouches:0,changedTouches:0,altKey:0,metaKey:0,ctrlKey:0,shiftKey:0,getModifierState:to})),oo=la(w({},ua,{propertyName:0,elapsedTime:0,pseudoElement:0})),so=la(w({},_a,{deltaX:function(e){return`deltaX`in e?e.deltaX:`wheelDeltaX`in e?-e.wheelDeltaX:0},deltaY:function(e){return`deltaY`in e?e.deltaY:`wheelDeltaY`in e?-e.wheelDeltaY:`wheelDelta`in e?-e.wheelDelta:0},deltaZ:0,deltaMode:0})),co=la(w({},ua,{newState:0,oldState:0,source:0})),lo=[9,13,27,32],uo=Ei&&`CompositionEvent`in window,fo=null;Ei&&`documentMode`in document&&(fo=document.documentMode);var po=Ei&&`TextEvent`in window&&!fo,mo=Ei&&(!uo||fo&&8<fo&&11>=fo),ho=` `,go=!1;function _o(e,t){switch(e){case`keyup`:return lo.indexOf(t.keyCode)!==-1;case`keydown`:return t.keyCode!==229;case`keypress`:case`mousedown`:case`focusout`:return!0;default:return!1}}function vo(e){return typeof(e=e.detail)==`object`&&`data`in e?e.data:null}var yo=!1;function bo(e,t){switch(e){case`compositionend`:return vo(t);case`keypress`:return t.which===32?(go=!0,ho):null;case`textInput`:return(e=t.data)===ho&&go?null:e;default:return null}}function xo(e,t){if(yo)return e===`compositionend`||!uo&&_o(e,t)?(e=aa(),ia=ra=na=null,yo=!1,e):null;switch(e){case`paste`:return null;case`keypress`:if(!(t.ctrlKey||t.altKey||t.metaKey)||t.ctrlKey&&t.altKey){if(t.char&&1<t.char.length)return t.char;if(t.which)return String.fromCharCode(t.which)}return null;case`compositionend`:return mo&&t.locale!==`ko`?null:t.data;default:return null}}var So={color:!0,date:!0,datetime:!0,"datetime-local":!0,email:!0,month:!0,number:!0,password:!0,range:!0,search:!0,tel:!0,text:!0,time:!0,url:!0,week:!0};function Co(e){var t=e&&e.nodeName&&e.nodeName.toLowerCase();return t===`input`?!!So[e.type]:t===`textarea`}function wo(e,t,n,r){bi?xi?xi.push(r):xi=[r]:bi=r,t=h6(t,`onChange`),0<t.length&&(n=new da(`onChange`,`change`,null,n,r),e.push({event:n,listeners:t}))}var To=null,Eo=null;function es(e){c6(e,0)}function ts(e){if(ti(lr(e)))return e}function ns(e,t){if(e===`change`)return t}var rs=!1;if(Ei){var is;if(Ei){var as=`oninput`in document;if(!as){var os=document.createElement(`div`);os.setAttribute(`oninput`,`return;`),as=typeof os.oninput==`function`}is=as}else is=!1;rs=is&&(!document.documentMode||9<document.documentMode)}function ss(){To&&(To.detachEvent(`onpropertychange`,cs),Eo=To=null)}function cs(e){if(e.propertyName===`value`&&ts(Eo)){var t=[];wo(t,Eo,e,yi(e)),wi(es,t)}}function ls(e,t,n){e===`focusin`?(ss(),To=t,Eo=n,To.attachEvent(`onpropertychange`,cs)):e===`focusout`&&ss()}function us(e){if(e===`selectionchange`||e===`keyup`||e===`keydown`)return ts(Eo)}function ds(e,t){if(e===`click`)return ts(t)}function fs(e,t){if(e===`input`||e===`change`)return ts(t)}var ps=typeof Object.is==`function`?Object.is:function(e,t){return e===t&&(e!==0||1/e==1/t)||e!==e&&t!==t};function ms(e,t){if(ps(e,t))return!0;if(typeof e!=`object`||!e||typeof t!=`object`||!t)return!1;var n=Object.keys(e),r=Object.keys(t);if(n.length!==r.length)return!1;for(r=0;r<n.length;r++){var i=n[r];if(!pt.call(t,i)||!ps(e[i],t[i]))return!1}return!0}function hs(e){if((e||=typeof document<`u`?document:void 0)===void 0)return null;try{return e.activeElement||e.body}catch{return e.body}}function gs(e){for(;e&&e.firstChild;)e=e.firstChild;return e}function _s(e,t){var n=gs(e);e=0;for(var r;n;){if(n.nodeType===3){if(r=e+n.textContent.length,e<=t&&r>=t)return{node:n,offset:t-e};e=r}e:{for(;n;){if(n.nextSibling){n=n.nextSibling;break e}n=n.parentNode}n=void 0}n=gs(n)}}function vs(e,t){return e&&t?e===t?!0:e&&e.nodeType===3?!1:t&&t.nodeType===3?vs(e,t.parentNode):`contains`in e?e.contains(t):e.compareDocumentPosition?!!(e.compareDocumentPosition(t)&16):!1:!1}function ys(e){e=e!=null&&e.ownerDocument!=null&&e.ownerDocument.defaultView!=null?e.ownerDocument.defaultView:window;for(var t=hs(e.document);t instanceof e.HTMLIFrameElement;){try{var n=typeof t.contentWindow.location.href==`string`}catch{n=!1}if(n)e=t.contentWindow;else break;t=hs(e.document)}return t}function bs(e){var t=e&&e.nodeName&&e.nodeName.toLowerCase();return t&&(t===`input`&&(e.type===`text`||e.type===`search`||e.type===`tel`||e.type===`url`||e.type===`password`)||t===`textarea`||e.contentEditable===`true`)}var xs=Ei&&`documentMode`in document&&11>=document.documentMode,Ss=null,Cs=null,ws=null,Ts=!1;function Es(e,t,n){var r=n.window===n?n.document:n.nodeType===9?n:n.ownerDocument;Ts||Ss==null||Ss!==hs(r)||(r=Ss,`selectionStart`in r&&bs(r)?r={start:r.selectionStart,end:r.selectionEnd}:(r=(r.ownerDocument&&r.ownerDocument.defaultView||window).getSelection(),r={anchorNode:r.anchorNode,anchorOffset:r.anchorOffset,focusNode:r.focusNode,focusOffset:r.focusOffset}),ws&&ms(ws,r)||(ws=r,r=h6(Cs,`onSelect`),0<r.length&&(t=new da(`onSelect`,`select`,null,t,n),e.push({event:t,listeners:r}),t.target=Ss)))}function ec(e,t){var n={};return n[e.toLowerCase()]=t.toLowerCase(),n[`Webkit`+e]=`webkit`+t,n[`Moz`+e]=`moz`+t,n}var tc={animationend:ec(`Animation`,`AnimationEnd`),animationiteration:ec(`Animation`,`AnimationIteration`),animationstart:ec(`Animation`,`AnimationStart`),transitionrun:ec(`Transition`,`TransitionRun`),transitionstart:ec(`Transition`,`TransitionStart`),transitioncancel:ec(`Transition`,`TransitionCancel`),transitionend:ec(`Transition`,`TransitionEnd`)},nc={},rc={};Ei&&(rc=document.createElement(`div`).style,`AnimationEvent`in window||(delete tc.animationend.animation,delete tc.animationiteration.animation,delete tc.animationstart.animation),`TransitionEvent`in window||delete tc.transitionend.transition);function ic(e){if(nc[e])return nc[e];if(!tc[e])return e;var t=tc[e],n;for(n in t)if(t.hasOwnProperty(n)&&n in rc)return nc[e]=t[n];return e}var ac=ic(`animationend`),oc=ic(`animationiteration`),sc=ic(`animationstart`),cc=ic(`transitionrun`),lc=ic(`transitionstart`),uc=ic(`transitioncancel`),dc=ic(`transitionend`),fc=new Map,pc=`abort auxClick beforeToggle cancel canPlay canPlayThrough click close contextMenu copy cut drag dragEnd dragEnter dragExit dragLeave dragOver dragStart drop durationChange emptied encrypted ended error fullscreenChange fullscreenError gotPointerCapture input invalid keyDown keyPress keyUp load loadedData loadedMetadata loadStart lostPointerCapture mouseDown mouseMove mouseOut mouseOver mouseUp paste pause play playing pointerCancel pointerDown pointerMove pointerOut pointerOver pointerUp progress rateChange reset resize seeked seeking stalled submit suspend timeUpdate touchCancel touchEnd touchStart volumeChange scroll toggle touchMove waiting wheel`.split(` `);pc.push(`scrollEnd`);function mc(e,t){fc.set(e,t),hr(t,[e])}var hc=0;function gc(e,t){if(e.name!=null&&e.name!==`auto`)return e.name;if(t.autoName!==null)return t.autoName;e=_2.identifierPrefix;var n=hc++;return e=`_`+e+`t_`+n.toString(32)+`_`,t.autoName=e}function _c(e){if(e==null||typeof e==`string`)return e;var t=null,n=T2;if(n!==null)for(var r=0;r<n.length;r++){var i=e[n[r]];if(i!=null){if(i===`none`)return`none`;t=t==null?i:t+(` `+i)}}return t??e.default}function vc(e,t){return e=_c(e),(t=_c(t))==null?e===`auto`?null:e:t===`auto`?null:t}var yc=typeof reportError==`function`?reportError:function(e){if(typeof window==`object`&&typeof window.ErrorEvent==`function`){var t=new window.ErrorEvent(`error`,{bubbles:!0,cancelable:!0,message:typeof e==`object`&&e&&typeof e.message==`string`?String(e.message):String(e),error:e});if(!window.dispatchEvent(t))return}else if(typeof process==`object`&&typeof process.emit==`function`){process.emit(`uncaughtException`,e);return}console.error(e)},bc=[],xc=0,Sc=0;function Cc(){for(var e=xc,t=Sc=xc=0;t<e;){var n=bc[t];bc[t++]=null;var r=bc[t];bc[t++]=null;var i=bc[t];bc[t++]=null;var a=bc[t];if(bc[t++]=null,r!==null&&i!==null){var o=r.pending;o===null?i.next=i:(i.next=o.next,o.next=i),r.pending=i}a!==0&&el(n,i,a)}}function wc(e,t,n,r){bc[xc++]=e,bc[xc++]=t,bc[xc++]=n,bc[xc++]=r,Sc|=r,e.lanes|=r,(e=e.alternate)!==null&&(e.lanes|=r)}function Tc(e,t,n,r){return wc(e,t,n,r),tl(e)}function Ec(e,t){return wc(e,null,null,t),tl(e)}function el(e,t,n){e.lanes|=n;var r=e.alternate;r!==null&&(r.lanes|=n);for(var i=!1,a=e.return;a!==null;)a.childLanes|=n,(r=a.alternate)!==null&&(r.childLanes|=n),a.tag===22&&((e=a.stateNode)===null||e._visibility&1||(i=!0)),e=a,a=a.return;return e.tag===3?(a=e.stateNode,i&&t!==null&&(i=31-rn(n),e=a.hiddenUpdates,(r=e[i])===null?e[i]=[t]:r.push(t),t.lane=n|536870912),a):null}function tl(e){if(50<E2)throw E2=0,e4=null,Error(i(185));for(var t=e.return;t!==null;)e=t,t=e.return;return e.tag===3?e.stateNode:null}var nl={};function rl(e,t,n,r){this.tag=e,this.key=n,this.sibling=this.child=this.return=this.stateNode=this.type=this.elementType=null,this.index=0,this.refCleanup=this.ref=null,this.pendingProps=t,this.dependencies=this.memoizedState=this.updateQueue=this.memoizedProps=null,this.mode=r,this.subtreeFlags=this.flags=0,this.deletions=null,this.childLanes=this.lanes=0,this.alternate=null}function il(e,t,n,r){return new rl(e,t,n,r)}function al(e){return!(!(e=e.prototype)||!e.isReactComponent)}function ol(e,t){var n=e.alternate;return n===null?(n=il(e.tag,t,e.key,e.mode),n.elementType=e.elementType,n.type=e.type,n.stateNode=e.stateNode,n.alternate=e,e.alternate=n):(n.pendingProps=t,n.type=e.type,n.flags=0,n.subtreeFlags=0,n.deletions=null),n.flags=e.flags&0x47f00000,n.childLanes=e.childLanes,n.lanes=e.lanes,n.child=e.child,n.memoizedProps=e.memoizedProps,n.memoizedState=e.memoizedState,n.updateQueue=e.updateQueue,t=e.dependencies,n.dependencies=t===null?null:{lanes:t.lanes,firstContext:t.firstContext},n.sibling=e.sibling,n.index=e.index,n.ref=e.ref,n.refCleanup=e.refCleanup,n}function sl(e,t){e.flags&=0x47f00002;var n=e.alternate;return n===null?(e.childLanes=0,e.lanes=t,e.child=null,e.subtreeFlags=0,e.memoizedProps=null,e.memoizedState=null,e.updateQueue=null,e.dependencies=null,e.stateNode=null):(e.childLanes=n.childLanes,e.lanes=n.lanes,e.child=n.child,e.subtreeFlags=0,e.deletions=null,e.memoizedProps=n.memoizedProps,e.memoizedState=n.memoizedState,e.updateQueue=n.updateQueue,e.type=n.type,t=n.dependencies,e.dependencies=t===null?null:{lanes:t.lanes,firstContext:t.firstContext}),e}function cl(e,t,n,r,a,o){var s=0;if(typeof(r=e)==`function`)al(r)&&(s=1);else if(typeof r==`string`)s=r5(e,n,Te.current)?26:e===`html`||e===`head`||e===`body`?27:5;else e:switch(r){case ue:return e=il(31,n,t,a),e.elementType=ue,e.lanes=o,e;case ee:return ll(n.children,a,o,t);case te:s=8,a|=24;break;case ne:return e=il(12,n,t,a|2),e.elementType=ne,e.lanes=o,e;case oe:return e=il(13,n,t,a),e.elementType=oe,e.lanes=o,e;case se:return e=il(19,n,t,a),e.elementType=se,e.lanes=o,e;case de:case pe:return e=a|32,e=il(30,n,t,e),e.elementType=pe,e.lanes=o,e.stateNode={autoName:null,paired:null,clones:null,ref:null},e;default:if(typeof r==`object`&&r)switch(r.$$typeof){case ie:s=10;break e;case re:s=9;break e;case ae:s=11;break e;case ce:s=14;break e;case le:s=16,r=null;break e}s=29,n=Error(i(130,e===null?`null`:typeof e,``)),r=null}return t=il(s,n,t,a),t.elementType=e,t.type=r,t.lanes=o,t}function ll(e,t,n,r){return e=il(7,e,r,t),e.lanes=n,e}function ul(e,t,n){return e=il(6,e,null,t),e.lanes=n,e}function dl(e){var t=il(18,null,null,0);return t.stateNode=e,t}function fl(e,t,n){return t=il(4,e.children===null?[]:e.children,e.key,t),t.lanes=n,t.stateNode={containerInfo:e.containerInfo,pendingChildren:null,implementation:e.implementation},t}var pl=new WeakMap;function ml(e,t){if(typeof e==`object`&&e){var n=pl.get(e);return n===void 0?(t={value:e,source:t,stack:ft(t)},pl.set(e,t),t):n}return{value:e,source:t,stack:ft(t)}}var hl=[],gl=0,_l=null,vl=0,yl=[],bl=0,xl=null,Sl=1,Cl=``;function wl(e,t){hl[gl++]=vl,hl[gl++]=_l,_l=e,vl=t}function Tl(e,t,n){yl[bl++]=Sl,yl[bl++]=Cl,yl[bl++]=xl,xl=e;var r=Sl;e=Cl;var i=32-rn(r)-1;r&=~(1<<i),n+=1;var a=32-rn(t)+i;if(30<a){var o=i-i%5;a=(r&(1<<o)-1).toString(32),r>>=o,i-=o,Sl=1<<32-rn(t)+i|n<<i|r,Cl=a+e}else Sl=1<<a|n<<i|r,Cl=e}function El(e){e.return!==null&&(wl(e,1),Tl(e,1,0))}function eu(e){for(;e===_l;)_l=hl[--gl],hl[gl]=null,vl=hl[--gl],hl[gl]=null;for(;e===xl;)xl=yl[--bl],yl[bl]=null,Cl=yl[--bl],yl[bl]=null,Sl=yl[--bl],yl[bl]=null}function tu(e,t){yl[bl++]=Sl,yl[bl++]=Cl,yl[bl++]=xl,Sl=t.id,Cl=t.overflow,xl=e}var nu=null,ru=null,R=!1,au=null,ou=!1,su=Error(i(519));function cu(e){throw mu(ml(Error(i(418,1<arguments.length&&arguments[1]!==void 0&&arguments[1]?`text`:`HTML`,``)),e)),su}function lu(e){var t=e.stateNode,n=e.type,r=e.memoizedProps;switch(t[Tn]=e,t[En]=r,n){case`dialog`:Q(`cancel`,t),Q(`close`,t);break;case`iframe`:case`object`:case`embed`:Q(`load`,t);break;case`video`:case`audio`:for(n=0;n<o6.length;n++)Q(o6[n],t);break;case`source`:Q(`error`,t);break;case`img`:case`image`:case`link`:Q(`error`,t),Q(`load`,t);break;case`details`:Q(`toggle`,t);break;case`input`:Q(`invalid`,t),ai(t,r.value,r.defaultValue,r.checked,r.defaultChecked,r.type,r.name,!0);break;case`select`:Q(`invalid`,t);break;case`textarea`:Q(`invalid`,t),ci(t,r.value,r.defaultValue,r.children)}typeof(n=r.children)!=`string`&&typeof n!=`number`&&typeof n!=`bigint`||t.textContent===``+n||!0===r.suppressHydrationWarning||x6(t.textContent,n)?(r.popover!=null&&(Q(`beforetoggle`,t),Q(`toggle`,t)),r.onScroll!=null&&Q(`scroll`,t),r.onScrollEnd!=null&&Q(`scrollend`,t),r.onClick!=null&&(t.onclick=_i),t=!0):t=!1,t||cu(e,!0)}function uu(e){for(nu=e.return;nu;)switch(nu.tag){case 5:case 31:case 13:ou=!1;return;case 27:case 3:ou=!0;return;default:nu=nu.return}}function du(e){if(e!==nu)return!1;if(!R)return uu(e),R=!0,!1;var t=e.tag,n;if((n=t!==3&&t!==27)&&((n=t===5)&&(n=e.type,n=n===`form`||n===`button`||sb(e.type,e.memoizedProps)),n=!n),n&&ru&&cu(e),uu(e),t===13){if(e=e.memoizedState,!(e=e===null?null:e.dehydrated))throw Error(i(317));ru=ix(e)}else if(t===31){if(e=e.memoizedState,!(e=e===null?null:e.dehydrated))throw Error(i(317));ru=ix(e)}else t===27?(t=ru,hb(e.type)?(e=rx,rx=null,ru=e):ru=t):ru=nu?nx(e.stateNode.nextSibling):null;return!0}function fu(){ru=nu=null,R=!1}function pu(){var e=au;return e!==null&&(l2===null?l2=e:l2.push.apply(l2,e),au=null),e}function mu(e){au===null?au=[e]:au.push(e)}var hu=Ce(null),gu=null,_u=null;function vu(e,t,n){j(hu,t._currentValue),t._currentValue=n}function yu(e){e._currentValue=hu.current,we(hu)}function bu(e,t,n){for(;e!==null;){var r=e.alternate;if((e.childLanes&t)===t?r!==null&&(r.childLanes&t)!==t&&(r.childLanes|=t):(e.childLanes|=t,r!==null&&(r.childLanes|=t)),e===n)break;e=e.return}}function xu(e,t,n,r){var a=e.child;for(a!==null&&(a.return=e);a!==null;){var o=a.dependencies;if(o!==null){var s=a.child;o=o.firstContext;e:for(;o!==null;){var c=o;o=a;for(var l=0;l<t.length;l++)if(c.context===t[l]){o.lanes|=n,(c=o.alternate)!==null&&(c.lanes|=n),bu(o.return,n,e),r||(s=null);break e}o=c.next}}else if(a.tag===18){if((s=a.return)===null)throw Error(i(341));s.lanes|=n,(o=s.alternate)!==null&&(o.lanes|=n),bu(s,n,e),s=null}else a.tag===13&&a.memoizedState!==null&&a.memoizedState.dehydrated===null?(a.lanes|=n,(s=a.alternate)!==null&&(s.lanes|=n),bu(a.return,n,e),s=a.child,s=s===null?null:s.sibling):s=a.child;if(s!==null)s.return=a;else for(s=a;s!==null;){if(s===e){s=null;break}if((a=s.sibling)!==null){a.return=s.return,s=a;break}s=s.return}a=s}}function Su(e,t,n,r){e=null;for(var a=t,o=!1;a!==null;){if(!o){if(a.flags&524288)o=!0;else if(a.flags&262144)break}if(a.tag===10){var s=a.alternate;if(s===null)throw Error(i(387));if((s=s.memoizedProps)!==null){var c=a.type;ps(a.pendingProps.value,s.value)||(e===null?e=[c]:e.push(c))}}else if(a===tt.current){if((s=a.alternate)===null)throw Error(i(387));s.memoizedState.memoizedState!==a.memoizedState.memoizedState&&(e===null?e=[_5]:e.push(_5))}a=a.return}return e!==null&&xu(t,e,n,r),t.flags|=262144,e!==null}function Cu(e){for(e=e.firstContext;e!==null;){if(!ps(e.context._currentValue,e.memoizedValue))return!0;e=e.next}return!1}function wu(e){gu=e,_u=null,(e=e.dependencies)!==null&&(e.firstContext=null)}function Tu(e){return ed(gu,e)}function Eu(e,t){return gu===null&&wu(e),ed(e,t)}function ed(e,t){var n=t._currentValue;if(t={context:t,memoizedValue:n,next:null},_u===null){if(e===null)throw Error(i(308));_u=t,e.dependencies={lanes:0,firstContext:t},e.flags|=524288}else _u=_u.next=t;return n}var td=typeof AbortController<`u`?AbortController:function(){var e=[],t=this.signal={aborted:!1,addEventListener:function(t,n){e.push(n)}};this.abort=function(){t.aborted=!0,e.forEach(function(e){return e()})}},nd=t.unstable_scheduleCallback,rd=t.unstable_NormalPriority,id={$$typeof:ie,Consumer:null,Provider:null,_currentValue:null,_currentValue2:null,_threadCount:0};function ad(){return{controller:new td,data:new Map,refCount:0}}function od(e){e.refCount--,e.refCount===0&&nd(rd,function(){e.controller.abort()})}function sd(e,t){if(e.pendingLanes&4194048){var n=e.transitionTypes;for(n===null&&(n=e.transitionTypes=[]),e=0;e<t.length;e++){var r=t[e];n.indexOf(r)===-1&&n.push(r)}}}var cd=null,ld=null,ud=0,dd=0,fd=null;function pd(e,t){if(ld===null){var n=ld=[];ud=0,dd=t6(),fd={status:`pending`,value:void 0,then:function(e){n.push(e)}}}return ud++,t.then(md,md),t}function md(){if(--ud===0&&(cd=null,ld!==null)){fd!==null&&(fd.status=`fulfilled`);var e=ld;ld=null,dd=0,fd=null;for(var t=0;t<e.length;t++)(0,e[t])()}}function hd(e,t){var n=[],r={status:`pending`,value:null,reason:null,then:function(e){n.push(e)}};return e.then(function(){r.status=`fulfilled`,r.value=t;for(var e=0;e<n.length;e++)(0,n[e])(t)},function(e){for(r.status=`rejected`,r.reason=e,e=0;e<n.length;e++)(0,n[e])(void 0)}),r}var gd=k.S;k.S=function(e,t){if(f2=vt(),typeof t==`object`&&t&&typeof t.then==`function`&&pd(e,t),cd!==null)for(var n=h3;n!==null;)sd(n,cd),n=n.next;if((n=e.types)!==null){for(var r=h3;r!==null;)sd(r,n),r=r.next;if(dd!==0){(r=cd)===null&&(r=cd=[]);for(var i=0;i<n.length;i++){var a=n[i];r.indexOf(a)===-1&&r.push(a)}}}gd!==null&&gd(e,t)};var _d=Ce(null);function vd(){var e=_d.current;return e===null?q.pooledCache:e}function yd(e,t){t===null?j(_d,_d.current):j(_d,t.pool)}function bd(){var e=vd();return e===null?null:{parent:id._currentValue,pool:e}}var xd=Error(i(460)),Sd=Error(i(474)),z=Error(i(542)),B={then:function(){}};function Cd(e){return(e=e.status)===`fulfilled`||e===`rejected`}function wd(e,t,n){switch((n=e[n])===void 0?e.push(t):n!==t&&(t.then(_i,_i),t=n),t.status){case`fulfilled`:return t.value;case`rejected`:throw e=t.reason,ef(e),e===void 0&&!(`reason`in t)?Error(i(600)):e;default:if(typeof t.status==`string`)t.then(_i,_i);else{if((e=q)!==null&&100<e.shellSuspendCounter)throw Error(i(482));e=t,e.status=`pending`,e.then(function(e){if(t.status===`pending`){var n=t;n.status=`fulfilled`,n.value=e}},function(e){if(t.status===`pending`){var n=t;n.status=`rejected`,n.reason=e}})}switch(t.status){case`fulfilled`:return t.value;case`rejected`:throw e=t.reason,ef(e),e}throw Ed=t,xd}}function Td(e){try{return(0,e._init)(e._payload)}catch(e){throw typeof e==`object`&&e&&typeof e.then==`function`?(Ed=e,xd):e}}var Ed=null;function V(){if(Ed===null)throw Error(i(459));var e=Ed;return Ed=null,e}function ef(e){if(e===xd||e===z)throw Error(i(483))}var tf=null,nf=0;function rf(e){var t=nf;return nf+=1,tf===null&&(tf=[]),wd(tf,e,t)}function af(e,t){t=t.props.ref,e.ref=t===void 0?null:t}function of(e,t){throw t.$$typeof===T?Error(i(525)):(e=Object.prototype.toString.call(t),Error(i(31,e===`[object Object]`?`object with keys {`+Object.keys(t).join(`, `)+`}`:e)))}function sf(e){function t(t,n){if(e){var r=t.deletions;r===null?(t.deletions=[n],t.flags|=16):r.push(n)}}function n(n,r){if(!e)return null;for(;r!==null;)t(n,r),r=r.sibling;return null}function r(e){for(var t=new Map;e!==null;)e.key===null?t.set(e.index,e):t.set(e.key,e),e=e.sibling;return t}function a(e,t){return e=ol(e,t),e.index=0,e.sibling=null,e}function o(t,n,r){return t.index=r,e?(r=t.alternate)===null?(t.flags|=0x8000002,n):(r=r.index)<n?(t.flags|=2,n):r:(t.flags|=1048576,n)}function s(t){return e&&t.alternate===null&&(t.flags|=0x8000002),t}function c(e,t,n,r){return t===null||t.tag!==6?(t=ul(n,e.mode,r),t.return=e,t):(t=a(t,n),t.return=e,t)}function l(e,t,n,r){var i=n.type;return i===ee?(e=d(e,t,n.props.children,r,n.key),af(e,n),e):t!==null&&(t.elementType===i||typeof i==`object`&&i&&i.$$typeof===le&&Td(i)===t.type)?(t=a(t,n.props),af(t,n),t.return=e,t):(t=cl(n.type,n.key,n.props,null,e.mode,r),af(t,n),t.return=e,t)}function u(e,t,n,r){return t===null||t.tag!==4||t.stateNode.containerInfo!==n.containerInfo||t.stateNode.implementation!==n.implementation?(t=fl(n,e.mode,r),t.return=e,t):(t=a(t,n.children||[]),t.return=e,t)}function d(e,t,n,r,i){return t===null||t.tag!==7?(t=ll(n,e.mode,r,i),t.return=e,t):(t=a(t,n),t.return=e,t)}function f(e,t,n){if(typeof t==`string`&&t!==``||typeof t==`number`||typeof t==`bigint`)return t=ul(``+t,e.mode,n),t.return=e,t;if(typeof t==`object`&&t){switch(t.$$typeof){case E:return n=cl(t.type,t.key,t.props,null,e.mode,n),af(n,t),n.return=e,n;case D:return t=fl(t,e.mode,n),t.return=e,t;case le:return t=Td(t),f(e,t,n)}if(ye(t)||O(t))return t=ll(t,e.mode,n,null),t.return=e,t;if(typeof t.then==`function`)return f(e,rf(t),n);if(t.$$typeof===ie)return f(e,Eu(e,t),n);of(e,t)}return null}function p(e,t,n,r){var i=t===null?null:t.key;if(typeof n==`string`&&n!==``||typeof n==`number`||typeof n==`bigint`)return i===null?c(e,t,``+n,r):null;if(typeof n==`object`&&n){switch(n.$$typeof){case E:return n.key===i?l(e,t,n,r):null;case D:return n.key===i?u(e,t,n,r):null;case le:return n=Td(n),p(e,t,n,r)}if(ye(n)||O(n))return i===null?d(e,t,n,r,null):null;if(typeof n.then==`function`)return p(e,t,rf(n),r);if(n.$$typeof===ie)return p(e,t,Eu(e,n),r);of(e,n)}return null}function m(e,t,n,r,i){if(typeof r==`string`&&r!==``||typeof r==`number`||typeof r==`bigint`)return e=e.get(n)||null,c(t,e,``+r,i);if(typeof r==`object`&&r){switch(r.$$typeof){case E:return e=e.get(r.key===null?n:r.key)||null,l(t,e,r,i);case D:return e=e.get(r.key===null?n:r.key)||null,u(t,e,r,i);case le:return r=Td(r),m(e,t,n,r,i)}if(ye(r)||O(r))return e=e.get(n)||null,d(t,e,r,i,null);if(typeof r.then==`function`)return m(e,t,n,rf(r),i);if(r.$$typeof===ie)return m(e,t,n,Eu(t,r),i);of(t,r)}return null}function h(i,a,s,c){for(var l=null,u=null,d=a,h=a=0,g=null;d!==null&&h<s.length;h++){d.index>h?(g=d,d=null):g=d.sibling;var _=p(i,d,s[h],c);if(_===null){d===null&&(d=g);break}e&&d&&_.alternate===null&&t(i,d),a=o(_,a,h),u===null?l=_:u.sibling=_,u=_,d=g}if(h===s.length)return n(i,d),R&&wl(i,h),l;if(d===null){for(;h<s.length;h++)(d=f(i,s[h],c))!==null&&(a=o(d,a,h),u===null?l=d:u.sibling=d,u=d);return R&&wl(i,h),l}for(d=r(d);h<s.length;h++)(g=m(d,i,h,s[h],c))!==null&&(e&&(_=g.alternate)!==null&&d.delete(_.key===null?h:_.key),a=o(g,a,h),u===null?l=g:u.sibling=g,u=g);return e&&d.forEach(function(e){return t(i,e)}),R&&wl(i,h),l}function g(a,s,c,l){if(c==null)throw Error(i(151));for(var u=null,d=null,h=s,g=s=0,_=null,v=c.next();h!==null&&!v.done;g++,v=c.next()){h.index>g?(_=h,h=null):_=h.sibling;var y=p(a,h,v.value,l);if(y===null){h===null&&(h=_);break}e&&h&&y.alternate===null&&t(a,h),s=o(y,s,g),d===null?u=y:d.sibling=y,d=y,h=_}if(v.done)return n(a,h),R&&wl(a,g),u;if(h===null){for(;!v.done;g++,v=c.next())(v=f(a,v.value,l))!==null&&(s=o(v,s,g),d===null?u=v:d.sibling=v,d=v);return R&&wl(a,g),u}for(h=r(h);!v.done;g++,v=c.next())(v=m(h,a,g,v.value,l))!==null&&(e&&(_=v.alternate)!==null&&h.delete(_.key===null?g:_.key),s=o(v,s,g),d===null?u=v:d.sibling=v,d=v);return e&&h.forEach(function(e){return t(a,e)}),R&&wl(a,g),u}function _(e,r,o,c){if(typeof o==`object`&&o&&o.type===ee&&o.key===null&&o.props.ref===void 0&&(o=o.props.children),typeof o==`object`&&o){switch(o.$$typeof){case E:e:{for(var l=o.key;r!==null;){if(r.key===l){if((l=o.type)===ee){if(r.tag===7){n(e,r.sibling),c=a(r,o.props.children),af(c,o),c.return=e,e=c;break e}}else if(r.elementType===l||typeof l==`object`&&l&&l.$$typeof===le&&Td(l)===r.type){n(e,r.sibling),c=a(r,o.props),af(c,o),c.return=e,e=c;break e}n(e,r);break}t(e,r),r=r.sibling}o.type===ee?(c=ll(o.props.children,e.mode,c,o.key),af(c,o),c.return=e,e=c):(c=cl(o.type,o.key,o.props,null,e.mode,c),af(c,o),c.return=e,e=c)}return s(e);case D:e:{for(l=o.key;r!==null;){if(r.key===l){if(r.tag===4&&r.stateNode.containerInfo===o.containerInfo&&r.stateNode.implementation===o.implementation){n(e,r.sibling),c=a(r,o.children||[]),c.return=e,e=c;break e}n(e,r);break}t(e,r),r=r.sibling}c=fl(o,e.mode,c),c.return=e,e=c}return s(e);case le:return o=Td(o),_(e,r,o,c)}if(ye(o))return h(e,r,o,c);if(O(o)){if(typeof(l=O(o))!=`function`)throw Error(i(150));return o=l.call(o),g(e,r,o,c)}if(typeof o.then==`function`)return _(e,r,rf(o),c);if(o.$$typeof===ie)return _(e,r,Eu(e,o),c);of(e,o)}return typeof o==`string`&&o!==``||typeof o==`number`||typeof o==`bigint`?(o=``+o,r!==null&&r.tag===6?(n(e,r.sibling),c=a(r,o),c.return=e,e=c):(n(e,r),c=ul(o,e.mode,c),c.return=e,e=c),s(e)):n(e,r)}return function(e,t,n,r){try{nf=0;var i=_(e,t,n,r);return tf=null,i}catch(t){if(t===xd||t===z)throw t;var a=il(29,t,null,e.mode);return a.lanes=r,a.return=e,a}}}var cf=sf(!0),lf=sf(!1),uf=!1;function df(e){e.updateQueue={baseState:e.memoizedState,firstBaseUpdate:null,lastBaseUpdate:null,shared:{pending:null,lanes:0,hiddenCallbacks:null},callbacks:null}}function ff(e,t){e=e.updateQueue,t.updateQueue===e&&(t.updateQueue={baseState:e.baseState,firstBaseUpdate:e.firstBaseUpdate,lastBaseUpdate:e.lastBaseUpdate,shared:e.shared,callbacks:null})}function pf(e){return{lane:e,tag:0,payload:null,callback:null,next:null}}function mf(e,t,n){var r=e.updateQueue;if(r===null)return null;if(r=r.shared,K&2){var i=r.pending;return i===null?t.next=t:(t.next=i.next,i.next=t),r.pending=t,t=tl(e),el(e,null,n),t}return wc(e,r,t,n),tl(e)}function hf(e,t,n){if((t=t.updateQueue)!==null&&(t=t.shared,n&4194048)){var r=t.lanes;r&=e.pendingLanes,n|=r,t.lanes=n,yn(e,n)}}function gf(e,t){var n=e.updateQueue,r=e.alternate;if(r!==null&&(r=r.updateQueue,n===r)){var i=null,a=null;if((n=n.firstBaseUpdate)!==null){do{var o={lane:n.lane,tag:n.tag,payload:n.payload,callback:null,next:null};a===null?i=a=o:a=a.next=o,n=n.next}while(n!==null);a===null?i=a=t:a=a.next=t}else i=a=t;n={baseState:r.baseState,firstBaseUpdate:i,lastBaseUpdate:a,shared:r.shared,callbacks:r.callbacks},e.updateQueue=n}else(e=n.lastBaseUpdate)===null?n.firstBaseUpdate=t:e.next=t,n.lastBaseUpdate=t}var _f=!1;function vf(){if(_f){var e=fd;if(e!==null)throw e}}function yf(e,t,n,r){_f=!1;var i=e.updateQueue;uf=!1;var a=i.firstBaseUpdate,o=i.lastBaseUpdate,s=i.shared.pending;if(s!==null){i.shared.pending=null;var c=s,l=c.next;c.next=null,o===null?a=l:o.next=l,o=c;var u=e.alternate;u!==null&&(u=u.updateQueue,(s=u.lastBaseUpdate)!==o&&(s===null?u.firstBaseUpdate=l:s.next=l,u.lastBaseUpdate=c))}if(a!==null){var d=i.baseState;o=0,u=l=c=null,s=a;do{var f=s.lane&-536870913,p=f!==s.lane;if(p?(Y&f)===f:(r&f)===f){f!==0&&f===dd&&(_f=!0),u!==null&&(u=u.next={lane:0,tag:s.tag,payload:s.payload,callback:null,next:null});e:{var m=e,h=s;f=t;var g=n;switch(h.tag){case 1:if(typeof(m=h.payload)==`function`){d=m.call(g,d,f);break e}d=m;break e;case 3:m.flags=m.flags&-65537|128;case 0:if(m=h.payload,(f=typeof m==`function`?m.call(g,d,f):m)==null)break e;d=w({},d,f);break e;case 2:uf=!0}}(f=s.callback)!==null&&(e.flags|=64,p&&(e.flags|=8192),(p=i.callbacks)===null?i.callbacks=[f]:p.push(f))}else p={lane:f,tag:s.tag,payload:s.payload,callback:s.callback,next:null},u===null?(l=u=p,c=d):u=u.next=p,o|=f;if((s=s.next)===null){if((s=i.shared.pending)===null)break;p=s,s=p.next,p.next=null,i.lastBaseUpdate=p,i.shared.pending=null}}while(1);u===null&&(c=d),i.baseState=c,i.firstBaseUpdate=l,i.lastBaseUpdate=u,a===null&&(i.shared.lanes=0),r2|=o,e.lanes=o,e.memoizedState=d}}function bf(e,t){if(typeof e!=`function`)throw Error(i(191,e));e.call(t)}function xf(e,t){var n=e.callbacks;if(n!==null)for(e.callbacks=null,e=0;e<n.length;e++)bf(n[e],t)}var Sf=Ce(null),Cf=Ce(0);function wf(e,t){e=t2,j(Cf,e),j(Sf,t),t2=e|t.baseLanes}function Tf(){j(Cf,t2),j(Sf,Sf.current)}function Ef(){t2=Cf.current,we(Sf),we(Cf)}var ep=Ce(null),tp=null;function np(e){var t=e.alternate;j(sp,sp.current&1),j(ep,e),tp===null&&(t===null||Sf.current!==null||t.memoizedState!==null)&&(tp=e)}function rp(e){j(sp,sp.current),j(ep,e),tp===null&&(tp=e)}function ip(e){e.tag===22?(j(sp,sp.current),j(ep,e),tp===null&&(tp=e)):ap()}function ap(){j(sp,sp.current),j(ep,ep.current)}function op(e){we(ep),tp===e&&(tp=null),we(sp)}var sp=Ce(0);function cp(e,t){j(ep,ep.current),j(sp,t)}function lp(e){we(sp),we(ep),tp===e&&(tp=null)}function up(e){for(var t=e;t!==null;){if(t.tag===13){var n=t.memoizedState;if(n!==null&&((n=n.dehydrated)===null||E8(n)||ex(n)))return t}else if(t.tag===19&&t.memoizedProps.revealOrder!==`independent`){if(t.flags&128)return t}else if(t.child!==null){t.child.return=t,t=t.child;continue}if(t===e)break;for(;t.sibling===null;){if(t.return===null||t.return===e)return null;t=t.return}t.sibling.return=t.return,t=t.sibling}return null}var dp=0,H=null,U=null,fp=null,pp=!1,mp=!1,hp=!1,gp=0,_p=0,vp=null,yp=0;function bp(){throw Error(i(321))}function xp(e,t){if(t===null)return!1;for(var n=0;n<t.length&&n<e.length;n++)if(!ps(e[n],t[n]))return!1;return!0}function Sp(e,t,n,r,i,a){return dp=a,H=t,t.memoizedState=null,t.updateQueue=null,t.lanes=0,k.H=e===null||e.memoizedState===null?dg:fg,hp=!1,a=n(r,i),hp=!1,mp&&(a=wp(t,n,r,i)),Cp(e),a}function Cp(e){k.H=ug;var t=U!==null&&U.next!==null;if(dp=0,fp=U=H=null,pp=!1,_p=0,vp=null,t)throw Error(i(300));e===null||n_||(e=e.dependencies)!==null&&Cu(e)&&(n_=!0)}function wp(e,t,n,r){H=e;var a=0;do{if(mp&&(vp=null),_p=0,mp=!1,25<=a)throw Error(i(301));if(a+=1,fp=U=null,e.updateQueue!=null){var o=e.updateQueue;o.lastEffect=null,o.events=null,o.stores=null,o.memoCache!=null&&(o.memoCache.index=0)}k.H=pg,o=t(n,r)}while(mp);return o}function Tp(){var e=k.H,t=e.useState()[0];return t=typeof t.then==`function`?am(t):t,e=e.useState()[0],(U===null?null:U.memoizedState)!==e&&(H.flags|=1024),t}function Ep(){var e=gp!==0;return gp=0,e}function em(e,t,n){t.updateQueue=e.updateQueue,t.flags&=-2053,e.lanes&=~n}function tm(e){if(pp){for(e=e.memoizedState;e!==null;){var t=e.queue;t!==null&&(t.pending=null),e=e.next}pp=!1}dp=0,fp=U=H=null,mp=!1,_p=gp=0,vp=null}function nm(){var e={memoizedState:null,baseState:null,baseQueue:null,queue:null,next:null};return fp===null?H.memoizedState=fp=e:fp=fp.next=e,fp}function rm(){if(U===null){var e=H.alternate;e=e===null?null:e.memoizedState}else e=U.next;var t=fp===null?H.memoizedState:fp.next;if(t!==null)fp=t,U=e;else{if(e===null)throw H.alternate===null?Error(i(467)):Error(i(310));U=e,e={memoizedState:U.memoizedState,baseState:U.baseState,baseQueue:U.baseQueue,queue:U.queue,next:null},fp===null?H.memoizedState=fp=e:fp=fp.next=e}return fp}function im(){return{lastEffect:null,events:null,stores:null,memoCache:null}}function am(e){var t=_p;return _p+=1,vp===null&&(vp=[]),e=wd(vp,e,t),t=H,(fp===null?t.memoizedState:fp.next)===null&&(t=t.alternate,k.H=t===null||t.memoizedState===null?dg:fg),e}function om(e){if(typeof e==`object`&&e){if(typeof e.then==`function`)return am(e);if(e.$$typeof===me)return;if(e.$$typeof===ie)return Tu(e)}throw Error(i(438,String(e)))}function sm(e){var t=null,n=H.updateQueue;if(n!==null&&(t=n.memoCache),t==null){var r=H.alternate;r!==null&&(r=r.updateQueue)!==null&&(r=r.memoCache)!=null&&(t={data:r.data.map(function(e){return e.slice()}),index:0})}if(t??={data:[],index:0},n===null&&(n=im(),H.updateQueue=n),n.memoCache=t,(n=t.data[t.index])===void 0)for(n=t.data[t.index]=Array(e),r=0;r<e;r++)n[r]=fe;return t.index++,n}function cm(e,t){return typeof t==`function`?t(e):t}function lm(e){return um(rm(),U,e)}function um(e,t,n){var r=e.queue;if(r===null)throw Error(i(311));r.lastRenderedReducer=n;var a=e.baseQueue,o=r.pending;if(o!==null){if(a!==null){var s=a.next;a.next=o.next,o.next=s}t.baseQueue=a=o,r.pending=null}if(o=e.baseState,a===null)e.memoizedState=o;else{t=a.next;var c=s=null,l=null,u=t,d=!1;do{var f=u.lane&-536870913;if(f===u.lane?(dp&f)===f:(Y&f)===f){var p=u.revertLane;if(p===0)l!==null&&(l=l.next={lane:0,revertLane:0,gesture:null,action:u.action,hasEagerState:u.hasEagerState,eagerState:u.eagerState,next:null}),f===dd&&(d=!0);else if((dp&p)===p){u=u.next,p===dd&&(d=!0);continue}else f={lane:0,revertLane:u.revertLane,gesture:null,action:u.action,hasEagerState:u.hasEagerState,eagerState:u.eagerState,next:null},l===null?(c=l=f,s=o):l=l.next=f,H.lanes|=p,r2|=p;f=u.action,hp&&n(o,f),o=u.hasEagerState?u.eagerState:n(o,f)}else p={lane:f,revertLane:u.revertLane,gesture:u.gesture,action:u.action,hasEagerState:u.hasEagerState,eagerState:u.eagerState,next:null},l===null?(c=l=p,s=o):l=l.next=p,H.lanes|=f,r2|=f;u=u.next}while(u!==null&&u!==t);if(l===null?s=o:l.next=c,!ps(o,e.memoizedState)&&(n_=!0,d&&(n=fd)!==null))throw n;e.memoizedState=o,e.baseState=s,e.baseQueue=l,r.lastRenderedState=o}return a===null&&(r.lanes=0),[e.memoizedState,r.dispatch]}function dm(e){var t=rm(),n=t.queue;if(n===null)throw Error(i(311));n.lastRenderedReducer=e;var r=n.dispatch,a=n.pending,o=t.memoizedState;if(a!==null){n.pending=null;var s=a=a.next;do o=e(o,s.action),s=s.next;while(s!==a);ps(o,t.memoizedState)||(n_=!0),t.memoizedState=o,t.baseQueue===null&&(t.baseState=o),n.lastRenderedState=o}return[o,r]}function fm(e,t,n){var r=H,a=rm(),o=R;if(o){if(n===void 0)throw Error(i(407));n=n()}else n=t();var s=!ps((U||a).memoizedState,n);if(s&&(a.memoizedState=n,n_=!0),a=a.queue,uh(hm.bind(null,r,a,e),[e]),e=a.getSnapshot!==t||s||fp!==null&&!!(fp.memoizedState.tag&1),ah(e?9:8,{destroy:void 0},mm.bind(null,r,a,n,t),null),e){if(r.flags|=2048,q===null)throw Error(i(349));o||dp&127||pm(r,t,n)}return n}function pm(e,t,n){e.flags|=16384,e={getSnapshot:t,value:n},(t=H.updateQueue)===null?(t=im(),H.updateQueue=t,t.stores=[e]):(n=t.stores)===null?t.stores=[e]:n.push(e)}function mm(e,t,n,r){t.value=n,t.getSnapshot=r,gm(t)&&_m(e)}function hm(e,t,n){return n(function(){gm(t)&&_m(e)})}function gm(e){var t=e.getSnapshot;e=e.value;try{var n=t();return!ps(e,n)}catch{return!0}}function _m(e){var t=Ec(e,2);t!==null&&i4(t,e,2)}function vm(e){var t=nm();if(typeof e==`function`){var n=e;if(e=n(),hp){nn(!0);try{n()}finally{nn(!1)}}}return t.memoizedState=t.baseState=e,t.queue={pending:null,lanes:0,dispatch:null,lastRenderedReducer:cm,lastRenderedState:e},t}function ym(e,t,n,r){return e.baseState=n,um(e,U,typeof r==`function`?r:cm)}function bm(e,t,n,r,a){if(sg(e))throw Error(i(485));if((e=t.action)!==null){var o={payload:a,action:e,next:null,isTransition:!0,status:`pending`,value:null,reason:null,listeners:[],then:function(e){o.listeners.push(e)}};k.T===null?o.isTransition=!1:n(!0),r(o),(n=t.pending)===null?(o.next=t.pending=o,xm(t,o)):(o.next=n.next,t.pending=n.next=o)}}function xm(e,t){var n=t.action,r=t.payload,i=e.state;if(t.isTransition){var a=k.T,o={};o.types=a===null?null:a.types,k.T=o;try{var s=n(i,r),c=k.S;c!==null&&c(o,s),Sm(e,t,s)}catch(n){wm(e,t,n)}finally{a!==null&&o.types!==null&&(a.types=o.types),k.T=a}}else try{a=n(i,r),Sm(e,t,a)}catch(n){wm(e,t,n)}}function Sm(e,t,n){typeof n==`object`&&n&&typeof n.then==`function`?n.then(function(n){Cm(e,t,n)},function(n){return wm(e,t,n)}):Cm(e,t,n)}function Cm(e,t,n){t.status=`fulfilled`,t.value=n,Tm(t),e.state=n,(t=e.pending)!==null&&((n=t.next)===t?e.pending=null:(n=n.next,t.next=n,xm(e,n)))}function wm(e,t,n){var r=e.pending;if(e.pending=null,r!==null){r=r.next;do t.status=`rejected`,t.reason=n,Tm(t),t=t.next;while(t!==r)}e.action=null}function Tm(e){e=e.listeners;for(var t=0;t<e.length;t++)(0,e[t])()}function Em(e,t){return t}function eh(e,t){if(R){var n=q.formState;if(n!==null){e:{var r=H;if(R){if(ru){t:{for(var i=ru,a=ou;i.nodeType!==8;)if(!a||(i=nx(i.nextSibling))===null){i=null;break t}a=i.data,i=a===`F!`||a===`F`?i:null}if(i){ru=nx(i.nextSibling),r=i.data===`F!`;break e}}cu(r)}r=!1}r&&(t=n[0])}}return n=nm(),n.memoizedState=n.baseState=t,r={pending:null,lanes:0,dispatch:null,lastRenderedReducer:Em,lastRenderedState:t},n.queue=r,n=ig.bind(null,H,r),r.dispatch=n,r=vm(!1),a=og.bind(null,H,!1,r.queue),r=nm(),i={state:t,dispatch:null,action:e,pending:null},r.queue=i,n=bm.bind(null,H,i,a,n),i.dispatch=n,r.memoizedState=e,[t,n,!1]}function th(e){return nh(rm(),U,e)}function nh(e,t,n){if(t=um(e,t,Em)[0],e=lm(cm)[0],typeof t==`object`&&t&&typeof t.then==`function`)try{var r=am(t)}catch(e){throw e===xd?z:e}else r=t;t=rm();var i=t.queue,a=i.dispatch;return n!==t.memoizedState&&(H.flags|=2048,ah(9,{destroy:void 0},rh.bind(null,i,n),null)),[r,a,e]}function rh(e,t){e.action=t}function ih(e){var t=rm(),n=U;if(n!==null)return nh(t,n,e);rm(),t=t.memoizedState,n=rm();var r=n.queue.dispatch;return n.memoizedState=e,[t,r,!1]}function ah(e,t,n,r){return e={tag:e,create:n,deps:r,inst:t,next:null},(t=H.updateQueue)===null&&(t=im(),H.updateQueue=t),(n=t.lastEffect)===null?t.lastEffect=e.next=e:(r=n.next,n.next=e,e.next=r,t.lastEffect=e),e}function oh(){return rm().memoizedState}function sh(e,t,n,r){var i=nm();H.flags|=e,i.memoizedState=ah(1|t,{destroy:void 0},n,r===void 0?null:r)}function ch(e,t,n,r){var i=rm();r=r===void 0?null:r;var a=i.memoizedState.inst;U!==null&&r!==null&&xp(r,U.memoizedState.deps)?i.memoizedState=ah(t,a,n,r):(H.flags|=e,i.memoizedState=ah(1|t,a,n,r))}function lh(e,t){sh(8390656,8,e,t)}function uh(e,t){ch(2048,8,e,t)}function dh(e){H.flags|=4;var t=H.updateQueue;if(t===null)t=im(),H.updateQueue=t,t.events=[e];else{var n=t.events;n===null?t.events=[e]:n.push(e)}}function fh(e){var t=rm().memoizedState;return dh({ref:t,nextImpl:e}),function(){if(K&2)throw Error(i(440));return t.impl.apply(void 0,arguments)}}function ph(e,t){return ch(4,2,e,t)}function mh(e,t){return ch(4,4,e,t)}function hh(e,t){if(typeof t==`function`){e=e();var n=t(e);return function(){typeof n==`function`?n():t(null)}}if(t!=null)return e=e(),t.current=e,function(){t.current=null}}function gh(e,t,n){n=n==null?null:n.concat([e]),ch(4,4,hh.bind(null,t,e),n)}function _h(){}function vh(e,t){var n=rm();t=t===void 0?null:t;var r=n.memoizedState;return t!==null&&xp(t,r[1])?r[0]:(n.memoizedState=[e,t],e)}function yh(e,t){var n=rm();t=t===void 0?null:t;var r=n.memoizedState;if(t!==null&&xp(t,r[1]))return r[0];if(r=e(),hp){nn(!0);try{e()}finally{nn(!1)}}return n.memoizedState=[r,t],r}function bh(e,t,n){return n===void 0||dp&0x40000000&&!(Y&261930)?e.memoizedState=t:(e.memoizedState=n,e=n4(),H.lanes|=e,r2|=e,n)}function xh(e,t,n,r){return ps(n,t)?n:Sf.current===null?!(dp&106)||dp&0x40000000&&!(Y&261930)?(n_=!0,e.memoizedState=n):(e=n4(),H.lanes|=e,r2|=e,t):(e=bh(e,n,r),ps(e,t)||(n_=!0),e)}function Sh(e,t,n,r,i){var a=A.p;A.p=a!==0&&8>a?a:8;var o=k.T,s={};s.types=o===null?null:o.types,k.T=s,og(e,!1,t,n);try{var c=i(),l=k.S;l!==null&&l(s,c),typeof c==`object`&&c&&typeof c.then==`function`?ag(e,t,hd(c,r),t4(e)):ag(e,t,r,t4(e))}catch(n){ag(e,t,{then:function(){},status:`rejected`,reason:n},t4())}finally{A.p=a,o!==null&&s.types!==null&&(o.types=s.types),k.T=o}}function Ch(){}function wh(e,t,n,r){if(e.tag!==5)throw Error(i(476));Sh(e,W(e).queue,t,be,n===null?Ch:function(){return Th(e),n(r)})}function W(e){var t=e.memoizedState;if(t!==null)return t;t={memoizedState:be,baseState:be,baseQueue:null,queue:{pending:null,lanes:0,dispatch:null,lastRenderedReducer:cm,lastRenderedState:be},next:null};var n={};return t.next={memoizedState:n,baseState:n,baseQueue:null,queue:{pending:null,lanes:0,dispatch:null,lastRenderedReducer:cm,lastRenderedState:n},next:null},e.memoizedState=t,(e=e.alternate)!==null&&(e.memoizedState=t),t}function Th(e){var t=W(e);t.next===null&&(t=e.alternate.memoizedState),ag(e,t.next.queue,{},t4())}function Eh(){return Tu(_5)}function eg(){return rm().memoizedState}function tg(){return rm().memoizedState}function ng(e){for(var t=e.return;t!==null;){switch(t.tag){case 24:case 3:var n=t4();e=pf(n);var r=mf(t,e,n);r!==null&&(i4(r,t,n),hf(r,t,n)),t={cache:ad()},e.payload=t;return}t=t.return}}function rg(e,t,n){var r=t4();n={lane:r,revertLane:0,gesture:null,action:n,hasEagerState:!1,eagerState:null,next:null},sg(e)?cg(t,n):(n=Tc(e,t,n,r))!==null&&(i4(n,e,r),lg(n,t,r))}function ig(e,t,n){ag(e,t,n,t4())}function ag(e,t,n,r){var i={lane:r,revertLane:0,gesture:null,action:n,hasEagerState:!1,eagerState:null,next:null};if(sg(e))cg(t,i);else{var a=e.alternate;if(e.lanes===0&&(a===null||a.lanes===0)&&(a=t.lastRenderedReducer)!==null)try{var o=t.lastRenderedState,s=a(o,n);if(i.hasEagerState=!0,i.eagerState=s,ps(s,o))return wc(e,t,i,0),q===null&&Cc(),!1}catch{}if((n=Tc(e,t,i,r))!==null)return i4(n,e,r),lg(n,t,r),!0}return!1}function og(e,t,n,r){if(r={lane:2,revertLane:t6(),gesture:null,action:r,hasEagerState:!1,eagerState:null,next:null},sg(e)){if(t)throw Error(i(479))}else(t=Tc(e,n,r,2))!==null&&i4(t,e,2)}function sg(e){var t=e.alternate;return e===H||t!==null&&t===H}function cg(e,t){mp=pp=!0;var n=e.pending;n===null?t.next=t:(t.next=n.next,n.next=t),e.pending=t}function lg(e,t,n){if(n&4194048){var r=t.lanes;r&=e.pendingLanes,n|=r,t.lanes=n,yn(e,n)}}var ug={readContext:Tu,use:om,useCallback:bp,useContext:bp,useEffect:bp,useImperativeHandle:bp,useLayoutEffect:bp,useInsertionEffect:bp,useMemo:bp,useReducer:bp,useRef:bp,useState:bp,useDebugValue:bp,useDeferredValue:bp,useTransition:bp,useSyncExternalStore:bp,useId:bp,useHostTransitionStatus:bp,useFormState:bp,useActionState:bp,useOptimistic:bp,useMemoCache:bp,useCacheRefresh:bp,useEffectEvent:bp},dg={readContext:Tu,use:om,useCallback:function(e,t){return nm().memoizedState=[e,t===void 0?null:t],e},useContext:Tu,useEffect:lh,useImperativeHandle:function(e,t,n){n=n==null?null:n.concat([e]),sh(4194308,4,hh.bind(null,t,e),n)},useLayoutEffect:function(e,t){return sh(4194308,4,e,t)},useInsertionEffect:function(e,t){sh(4,2,e,t)},useMemo:function(e,t){var n=nm();t=t===void 0?null:t;var r=e();if(hp){nn(!0);try{e()}finally{nn(!1)}}return n.memoizedState=[r,t],r},useReducer:function(e,t,n){var r=nm();if(n!==void 0){var i=n(t);if(hp){nn(!0);try{n(t)}finally{nn(!1)}}}else i=t;return r.memoizedState=r.baseState=i,e={pending:null,lanes:0,dispatch:null,lastRenderedReducer:e,lastRenderedState:i},r.queue=e,e=e.dispatch=rg.bind(null,H,e),[r.memoizedState,e]},useRef:function(e){var t=nm();return e={current:e},t.memoizedState=e},useState:function(e){e=vm(e);var t=e.queue,n=ig.bind(null,H,t);return t.dispatch=n,[e.memoizedState,n]},useDebugValue:_h,useDeferredValue:function(e,t){return bh(nm(),e,t)},useTransition:function(){var e=vm(!1);return e=Sh.bind(null,H,e.queue,!0,!1),nm().memoizedState=e,[!1,e]},useSyncExternalStore:function(e,t,n){var r=H,a=nm();if(R){if(n===void 0)throw Error(i(407));n=n()}else{if(n=t(),q===null)throw Error(i(349));Y&127||pm(r,t,n)}a.memoizedState=n;var o={value:n,getSnapshot:t};return a.queue=o,lh(hm.bind(null,r,o,e),[e]),r.flags|=2048,ah(9,{destroy:void 0},mm.bind(null,r,o,n,t),null),n},useId:function(){var e=nm(),t=q.identifierPrefix;if(R){var n=Cl,r=Sl;n=(r&~(1<<32-rn(r)-1)).toString(32)+n,t=`_`+t+`R_`+n,n=gp++,0<n&&(t+=`H`+n.toString(32)),t+=`_`}else n=yp++,t=`_`+t+`r_`+n.toString(32)+`_`;return e.memoizedState=t},useHostTransitionStatus:Eh,useFormState:eh,useActionState:eh,useOptimistic:function(e){var t=nm();t.memoizedState=t.baseState=e;var n={pending:null,lanes:0,dispatch:null,lastRenderedReducer:null,lastRenderedState:null};return t.queue=n,t=og.bind(null,H,!0,n),n.dispatch=t,[e,t]},useMemoCache:sm,useCacheRefresh:function(){return nm().memoizedState=ng.bind(null,H)},useEffectEvent:function(e){var t=nm(),n={impl:e};return t.memoizedState=n,function(){if(K&2)throw Error(i(440));return n.impl.apply(void 0,arguments)}}},fg={readContext:Tu,use:om,useCallback:vh,useContext:Tu,useEffect:uh,useImperativeHandle:gh,useInsertionEffect:ph,useLayoutEffect:mh,useMemo:yh,useReducer:lm,useRef:oh,useState:function(){return lm(cm)},useDebugValue:_h,useDeferredValue:function(e,t){return xh(rm(),U.memoizedState,e,t)},useTransition:function(){var e=lm(cm)[0],t=rm().memoizedState;return[typeof e==`boolean`?e:am(e),t]},useSyncExternalStore:fm,useId:eg,useHostTransitionStatus:Eh,useFormState:th,useActionState:th,useOptimistic:function(e,t){return ym(rm(),U,e,t)},useMemoCache:sm,useCacheRefresh:tg,useEffectEvent:fh},pg={readContext:Tu,use:om,useCallback:vh,useContext:Tu,useEffect:uh,useImperativeHandle:gh,useInsertionEffect:ph,useLayoutEffect:mh,useMemo:yh,useReducer:dm,useRef:oh,useState:function(){return dm(cm)},useDebugValue:_h,useDeferredValue:function(e,t){var n=rm();return U===null?bh(n,e,t):xh(n,U.memoizedState,e,t)},useTransition:function(){var e=dm(cm)[0],t=rm().memoizedState;return[typeof e==`boolean`?e:am(e),t]},useSyncExternalStore:fm,useId:eg,useHostTransitionStatus:Eh,useFormState:ih,useActionState:ih,useOptimistic:function(e,t){var n=rm();return U===null?(n.baseState=e,[e,n.queue.dispatch]):ym(n,U,e,t)},useMemoCache:sm,useCacheRefresh:tg,useEffectEvent:fh};function mg(e,t,n,r){t=e.memoizedState,n=n(r,t),n=n==null?t:w({},t,n),e.memoizedState=n,e.lanes===0&&(e.updateQueue.baseState=n)}var hg={enqueueSetState:function(e,t,n){e=e._reactInternals;var r=t4(),i=pf(r);i.payload=t,n!=null&&(i.callback=n),(t=mf(e,i,r))!==null&&(i4(t,e,r),hf(t,e,r))},enqueueReplaceState:function(e,t,n){e=e._reactInternals;var r=t4(),i=pf(r);i.tag=1,i.payload=t,n!=null&&(i.callback=n),(t=mf(e,i,r))!==null&&(i4(t,e,r),hf(t,e,r))},enqueueForceUpdate:function(e,t){e=e._reactInternals;var n=t4(),r=pf(n);r.tag=2,t!=null&&(r.callback=t),(t=mf(e,r,n))!==null&&(i4(t,e,n),hf(t,e,n))}};function gg(e,t,n,r,i,a,o){return typeof(e=e.stateNode).shouldComponentUpdate==`function`?e.shouldComponentUpdate(r,a,o):t.prototype&&t.prototype.isPureReactComponent?!ms(n,r)||!ms(i,a):!0}function _g(e,t,n,r){e=t.state,typeof t.componentWillReceiveProps==`function`&&t.componentWillReceiveProps(n,r),typeof t.UNSAFE_componentWillReceiveProps==`function`&&t.UNSAFE_componentWillReceiveProps(n,r),t.state!==e&&hg.enqueueReplaceState(t,t.state,null)}function vg(e,t){var n=t;if(`ref`in t)for(var r in n={},t)r!==`ref`&&(n[r]=t[r]);if(e=e.defaultProps)for(var i in n===t&&(n=w({},n)),e)n[i]===void 0&&(n[i]=e[i]);return n}function yg(e){yc(e)}function bg(e){console.error(e)}function xg(e){yc(e)}function Sg(e,t){try{(0,e.onUncaughtError)(t.value,{componentStack:t.stack})}catch(e){setTimeout(function(){throw e})}}function Cg(e,t,n){try{(0,e.onCaughtError)(n.value,{componentStack:n.stack,errorBoundary:t.tag===1?t.stateNode:null})}catch(e){setTimeout(function(){throw e})}}function wg(e,t,n){return n=pf(n),n.tag=3,n.payload={element:null},n.callback=function(){Sg(e,t)},n}function Tg(e){return e=pf(e),e.tag=3,e}function Eg(e,t,n,r){var i=n.type.getDerivedStateFromError;if(typeof i==`function`){var a=r.value;e.payload=function(){return i(a)},e.callback=function(){Cg(t,n,r)}}var o=n.stateNode;o!==null&&typeof o.componentDidCatch==`function`&&(e.callback=function(){Cg(t,n,r),typeof i!=`function`&&(h2===null?h2=new Set([this]):h2.add(this));var e=r.stack;this.componentDidCatch(r.value,{componentStack:e===null?``:e})})}function e_(e,t,n,r,a){if(n.flags|=32768,typeof r==`object`&&r&&typeof r.then==`function`){if((t=n.alternate)!==null&&Su(t,n,a,!0),(n=ep.current)!==null){switch(n.tag){case 31:case 13:case 19:return tp===null?g4():n.alternate===null&&n2===0&&(n2=3),n.flags&=-257,n.flags|=65536,n.lanes=a,r===B?n.flags|=16384:((t=n.updateQueue)===null?n.updateQueue=new Set([r]):t.add(r),u3(e,r,a)),!1;case 22:return n.flags|=65536,r===B?n.flags|=16384:((t=n.updateQueue)===null?(t={transitions:null,markerInstances:null,retryQueue:new Set([r])},n.updateQueue=t):(n=t.retryQueue)===null?t.retryQueue=new Set([r]):n.add(r),u3(e,r,a)),!1}throw Error(i(435,n.tag))}return u3(e,r,a),g4(),!1}if(R)return(t=ep.current)===null?(r!==su&&(t=Error(i(423),{cause:r}),mu(ml(t,n))),e=e.current.alternate,e.flags|=65536,a&=-a,e.lanes|=a,r=ml(r,n),a=wg(e.stateNode,r,a),gf(e,a),n2!==4&&(n2=2)):(!(t.flags&65536)&&(t.flags|=256),t.flags|=65536,t.lanes=a,r!==su&&(e=Error(i(422),{cause:r}),mu(ml(e,n)))),!1;var o=Error(i(520),{cause:r});if(o=ml(o,n),c2===null?c2=[o]:c2.push(o),n2!==4&&(n2=2),t===null)return!0;r=ml(r,n),n=t;do{switch(n.tag){case 3:return n.flags|=65536,e=a&-a,n.lanes|=e,e=wg(n.stateNode,r,e),gf(n,e),!1;case 1:if(t=n.type,o=n.stateNode,!(n.flags&128)&&(typeof t.getDerivedStateFromError==`function`||o!==null&&typeof o.componentDidCatch==`function`&&(h2===null||!h2.has(o))))return n.flags|=65536,a&=-a,n.lanes|=a,a=Tg(a),Eg(a,e,n,r),gf(n,a),!1;break;case 22:if(n.memoizedState!==null)return n.flags|=65536,!1}n=n.return}while(n!==null);return!1}var t_=Error(i(461)),n_=!1;function r_(e,t,n,r){t.child=e===null?lf(t,null,n,r):cf(t,e.child,n,r)}function i_(e,t,n,r,i){n=n.render;var a=t.ref;if(`ref`in r){var o={};for(var s in r)s!==`ref`&&(o[s]=r[s])}else o=r;return wu(t),r=Sp(e,t,n,o,a,i),s=Ep(),e!==null&&!n_?(em(e,t,i),a1(e,t,i)):(R&&s&&El(t),t.flags|=1,r_(e,t,r,i),t.child)}function a_(e,t,n,r,i){if(e===null){var a=n.type;return typeof a==`function`&&!al(a)&&a.defaultProps===void 0&&n.compare===null?(t.tag=15,t.type=a,o_(e,t,a,r,i)):(e=cl(n.type,null,r,t,t.mode,i),e.ref=t.ref,e.return=t,t.child=e)}if(a=e.child,!o1(e,i)){var o=a.memoizedProps;if(n=n.compare,n=n===null?ms:n,n(o,r)&&e.ref===t.ref)return a1(e,t,i)}return t.flags|=1,e=ol(a,r),e.ref=t.ref,e.return=t,t.child=e}function o_(e,t,n,r,i){if(e!==null){var a=e.memoizedProps;if(ms(a,r)&&e.ref===t.ref){if(n_=!1,t.pendingProps=r=a,o1(e,i))e.flags&131072&&(n_=!0);else return t.lanes=e.lanes,a1(e,t,i)}}return m_(e,t,n,r,i)}function s_(e,t,n,r){var i=r.children,a=e===null?null:e.memoizedState;if(e===null&&t.stateNode===null&&(t.stateNode={_visibility:1,_pendingMarkers:null,_retryCache:null,_transitions:null}),r.mode===`hidden`){if(t.flags&128){if(a=a===null?n:a.baseLanes|n,e!==null){for(r=t.child=e.child,i=0;r!==null;)i=i|r.lanes|r.childLanes,r=r.sibling;r=i&~a}else r=0,t.child=null;return l_(e,t,a,n,r)}if(n&536870912)t.memoizedState={baseLanes:0,cachePool:null},e!==null&&yd(t,a===null?null:a.cachePool),a===null?Tf():wf(t,a),ip(t);else return r=t.lanes=536870912,l_(e,t,a===null?n:a.baseLanes|n,n,r)}else a===null?(e!==null&&yd(t,null),Tf(),ap()):(yd(t,a.cachePool),wf(t,a),ap(),t.memoizedState=null);return r_(e,t,i,n),t.child}function c_(e,t){return e!==null&&e.tag===22||t.stateNode!==null||(t.stateNode={_visibility:1,_pendingMarkers:null,_retryCache:null,_transitions:null}),t.sibling}function l_(e,t,n,r,i){var a=vd();return a=a===null?null:{parent:id._currentValue,pool:a},t.memoizedState={baseLanes:n,cachePool:a},e!==null&&yd(t,null),Tf(),ip(t),e!==null&&Su(e,t,r,!0),t.childLanes=i,null}function u_(e,t){return t=C_({mode:t.mode,children:t.children},e.mode),t.ref=e.ref,e.child=t,t.return=e,t}function d_(e,t,n){return cf(t,e.child,null,n),e=u_(t,t.pendingProps),e.flags|=2,op(t),t.memoizedState=null,e}function f_(e,t,n){var r=t.pendingProps,a=!!(t.flags&128);if(t.flags&=-129,e===null){if(R){if(r.mode===`hidden`)return e=u_(t,r),t.lanes=536870912,e.memoizedState={baseLanes:0,cachePool:null},c_(null,e);if(rp(t),(e=ru)?(e=T8(e,ou),(e=e!==null&&e.data===`&`?e:null)!==null&&(t.memoizedState={dehydrated:e,treeContext:xl===null?null:{id:Sl,overflow:Cl},retryLane:536870912,hydrationErrors:null},n=dl(e),n.return=t,t.child=n,nu=t,ru=null)):e=null,e===null)throw cu(t);return t.lanes=536870912,null}return u_(t,r)}var o=e.memoizedState;if(o!==null){var s=o.dehydrated;if(rp(t),a){if(t.flags&256)t.flags&=-257,t=d_(e,t,n);else if(t.memoizedState!==null)t.child=e.child,t.flags|=128,t=null;else throw Error(i(558))}else if(n_||Su(e,t,n,!1),a=(n&e.childLanes)!==0,n_||a){if(Sf.current===null){if((r=q)!==null&&(s=bn(r,n))!==0&&s!==o.retryLane)throw o.retryLane=s,Ec(e,s),i4(r,e,s),t_;g4()}t=d_(e,t,n)}else e=o.treeContext,ru=nx(s.nextSibling),nu=t,R=!0,au=null,ou=!1,e!==null&&tu(t,e),t=u_(t,r),t.flags|=0x8001000;return t}return e=ol(e.child,{mode:r.mode,children:r.children}),e.ref=t.ref,t.child=e,e.return=t,e}function p_(e,t){var n=t.ref;if(n===null)e!==null&&e.ref!==null&&(t.flags|=4194816);else{if(typeof n!=`function`&&typeof n!=`object`)throw Error(i(284));(e===null||e.ref!==n)&&(t.flags|=4194816)}}function m_(e,t,n,r,i){return wu(t),n=Sp(e,t,n,r,void 0,i),r=Ep(),e!==null&&!n_?(em(e,t,i),a1(e,t,i)):(R&&r&&El(t),t.flags|=1,r_(e,t,n,i),t.child)}function h_(e,t,n,r,i,a){return wu(t),t.updateQueue=null,n=wp(t,r,n,i),Cp(e),r=Ep(),e!==null&&!n_?(em(e,t,a),a1(e,t,a)):(R&&r&&El(t),t.flags|=1,r_(e,t,n,a),t.child)}function g_(e,t,n,r,i){if(wu(t),t.stateNode===null){var a=nl,o=n.contextType;typeof o==`object`&&o&&(a=Tu(o)),a=new n(r,a),t.memoizedState=a.state!==null&&a.state!==void 0?a.state:null,a.updater=hg,t.stateNode=a,a._reactInternals=t,a=t.stateNode,a.props=r,a.state=t.memoizedState,a.refs={},df(t),o=n.contextType,a.context=typeof o==`object`&&o?Tu(o):nl,a.state=t.memoizedState,typeof(o=n.getDerivedStateFromProps)==`function`&&(mg(t,n,o,r),a.state=t.memoizedState),typeof n.getDerivedStateFromProps==`function`||typeof a.getSnapshotBeforeUpdate==`function`||typeof a.UNSAFE_componentWillMount!=`function`&&typeof a.componentWillMount!=`function`||(o=a.state,typeof a.componentWillMount==`function`&&a.componentWillMount(),typeof a.UNSAFE_componentWillMount==`function`&&a.UNSAFE_componentWillMount(),o!==a.state&&hg.enqueueReplaceState(a,a.state,null),yf(t,r,a,i),vf(),a.state=t.memoizedState),typeof a.componentDidMount==`function`&&(t.flags|=4194308),r=!0}else if(e===null){a=t.stateNode;var s=t.memoizedProps,c=vg(n,s);a.props=c;var l=a.context,u=n.contextType;o=nl,typeof u==`object`&&u&&(o=Tu(u));var d=n.getDerivedStateFromProps;u=typeof d==`function`||typeof a.getSnapshotBeforeUpdate==`function`,s=t.pendingProps!==s,u||typeof a.UNSAFE_componentWillReceiveProps!=`function`&&typeof a.componentWillReceiveProps!=`function`||(s||l!==o)&&_g(t,a,r,o),uf=!1;var f=t.memoizedState;a.state=f,yf(t,r,a,i),vf(),l=t.memoizedState,s||f!==l||uf?(typeof d==`function`&&(mg(t,n,d,r),l=t.memoizedState),(c=uf||gg(t,n,c,r,f,l,o))?(u||typeof a.UNSAFE_componentWillMount!=`function`&&typeof a.componentWillMount!=`function`||(typeof a.componentWillMount==`function`&&a.componentWillMount(),typeof a.UNSAFE_componentWillMount==`function`&&a.UNSAFE_componentWillMount()),typeof a.componentDidMount==`function`&&(t.flags|=4194308)):(typeof a.componentDidMount==`function`&&(t.flags|=4194308),t.memoizedProps=r,t.memoizedState=l),a.props=r,a.state=l,a.context=o,r=c):(typeof a.componentDidMount==`function`&&(t.flags|=4194308),r=!1)}else{a=t.stateNode,ff(e,t),o=t.memoizedProps,u=vg(n,o),a.props=u,d=t.pendingProps,f=a.context,l=n.contextType,c=nl,typeof l==`object`&&l&&(c=Tu(l)),s=n.getDerivedStateFromProps,(l=typeof s==`function`||typeof a.getSnapshotBeforeUpdate==`function`)||typeof a.UNSAFE_componentWillReceiveProps!=`function`&&typeof a.componentWillReceiveProps!=`function`||(o!==d||f!==c)&&_g(t,a,r,c),uf=!1,f=t.memoizedState,a.state=f,yf(t,r,a,i),vf();var p=t.memoizedState;o!==d||f!==p||uf||e!==null&&e.dependencies!==null&&Cu(e.dependencies)?(typeof s==`function`&&(mg(t,n,s,r),p=t.memoizedState),(u=uf||gg(t,n,u,r,f,p,c)||e!==null&&e.dependencies!==null&&Cu(e.dependencies))?(l||typeof a.UNSAFE_componentWillUpdate!=`function`&&typeof a.componentWillUpdate!=`function`||(typeof a.componentWillUpdate==`function`&&a.componentWillUpdate(r,p,c),typeof a.UNSAFE_componentWillUpdate==`function`&&a.UNSAFE_componentWillUpdate(r,p,c)),typeof a.componentDidUpdate==`function`&&(t.flags|=4),typeof a.getSnapshotBeforeUpdate==`function`&&(t.flags|=1024)):(typeof a.componentDidUpdate!=`function`||o===e.memoizedProps&&f===e.memoizedState||(t.flags|=4),typeof a.getSnapshotBeforeUpdate!=`function`||o===e.memoizedProps&&f===e.memoizedState||(t.flags|=1024),t.memoizedProps=r,t.memoizedState=p),a.props=r,a.state=p,a.context=c,r=u):(typeof a.componentDidUpdate!=`function`||o===e.memoizedProps&&f===e.memoizedState||(t.flags|=4),typeof a.getSnapshotBeforeUpdate!=`function`||o===e.memoizedProps&&f===e.memoizedState||(t.flags|=1024),r=!1)}return a=r,p_(e,t),r=!!(t.flags&128),a||r?(a=t.stateNode,n=r&&typeof n.getDerivedStateFromError!=`function`?null:a.render(),t.flags|=1,e!==null&&r?(t.child=cf(t,e.child,null,i),t.child=cf(t,null,n,i)):r_(e,t,n,i),t.memoizedState=a.state,e=t.child):e=a1(e,t,i),e}function __(e,t,n,r){return fu(),t.flags|=256,r_(e,t,n,r),t.child}var v_={dehydrated:null,treeContext:null,retryLane:0,hydrationErrors:null};function y_(e){return{baseLanes:e,cachePool:bd()}}function b_(e,t,n){return e=e===null?0:e.childLanes&~n,t&&(e|=o2),e}function x_(e,t,n){var r=t.pendingProps,i=!1,a=!!(t.flags&128),o;if((o=a)||(o=e!==null&&e.memoizedState===null?!1:!!(sp.current&2)),o&&(i=!0,t.flags&=-129),o=!!(t.flags&32),t.flags&=-33,e===null){if(R){if(i?np(t):ap(),(e=ru)?(e=T8(e,ou),(e=e!==null&&e.data!==`&`?e:null)!==null&&(t.memoizedState={dehydrated:e,treeContext:xl===null?null:{id:Sl,overflow:Cl},retryLane:536870912,hydrationErrors:null},n=dl(e),n.return=t,t.child=n,nu=t,ru=null)):e=null,e===null)throw cu(t);return t.lanes=ex(e)?32:536870912,null}return a=r.children,r=r.fallback,i?(ap(),i=t.mode,a=C_({mode:`hidden`,children:a},i),r=ll(r,i,n,null),a.return=t,r.return=t,a.sibling=r,t.child=a,r=t.child,r.memoizedState=y_(n),r.childLanes=b_(e,o,n),t.memoizedState=v_,c_(null,r)):(np(t),S_(t,a))}var s=e.memoizedState;if(s!==null){var c=s.dehydrated;if(c!==null)return T_(e,t,a,o,r,c,s,n)}return i?(ap(),i=r.fallback,a=t.mode,s=e.child,c=s.sibling,r=ol(s,{mode:`hidden`,children:r.children}),r.subtreeFlags=s.subtreeFlags&0x47f00000,c===null?(i=ll(i,a,n,null),i.flags|=2):i=ol(c,i),i.return=t,r.return=t,r.sibling=i,t.child=r,c_(null,r),r=t.child,(i=e.child.memoizedState)===null?i=y_(n):((a=i.cachePool)===null?a=bd():(s=id._currentValue,a=a.parent===s?a:{parent:s,pool:s}),i={baseLanes:i.baseLanes|n,cachePool:a}),r.memoizedState=i,r.childLanes=b_(e,o,n),t.memoizedState=v_,c_(e.child,r)):(np(t),n=e.child,e=n.sibling,n=ol(n,{mode:`visible`,children:r.children}),n.return=t,n.sibling=null,e!==null&&((o=t.deletions)===null?(t.deletions=[e],t.flags|=16):o.push(e)),t.child=n,t.memoizedState=null,n)}function S_(e,t){return t=C_({mode:`visible`,children:t},e.mode),t.return=e,e.child=t}function C_(e,t){return e=il(22,e,null,t),e.lanes=0,e}function w_(e,t,n){return cf(t,e.child,null,n),e=S_(t,t.pendingProps.children),e.flags|=2,t.memoizedState=null,e}function T_(e,t,n,r,a,o,s,c){if(n)return t.flags&256?(np(t),t.flags&=-257,w_(e,t,c)):t.memoizedState===null?(ap(),o=a.fallback,s=t.mode,a=C_({mode:`visible`,children:a.children},s),o=ll(o,s,c,null),o.flags|=2,a.return=t,o.return=t,a.sibling=o,t.child=a,cf(t,e.child,null,c),a=t.child,a.memoizedState=y_(c),a.childLanes=b_(e,r,c),t.memoizedState=v_,c_(null,a)):(ap(),t.child=e.child,t.flags|=128,null);if(np(t),ex(o)){if(r=o.nextSibling&&o.nextSibling.dataset)var l=r.dgst;return(r=l)!==``&&(a=Error(i(419)),a.stack=``,a.digest=r,mu({value:a,source:null,stack:null})),w_(e,t,c)}if(n_||Su(e,t,c,!1),r=(c&e.childLanes)!==0,n_||r){if(Sf.current!==null)return w_(e,t,c);if((r=q)!==null&&(a=bn(r,c))!==0&&a!==s.retryLane)throw s.retryLane=a,Ec(e,a),i4(r,e,a),t_;return E8(o)||g4(),w_(e,t,c)}return E8(o)?(t.flags|=192,t.child=e.child,null):(e=s.treeContext,ru=nx(o.nextSibling),nu=t,R=!0,au=null,ou=!1,e!==null&&tu(t,e),t=S_(t,a.children),t.flags|=0x8001000,t)}function E_(e,t,n){e.lanes|=t;var r=e.alternate;r!==null&&(r.lanes|=t),bu(e.return,t,n)}function e1(e){for(var t=null;e!==null;){var n=e.alternate;n!==null&&up(n)===null&&(t=e),e=e.sibling}return t}function t1(e,t,n,r,i,a){var o=e.memoizedState;o===null?e.memoizedState={isBackwards:t,rendering:null,renderingStartTime:0,last:r,tail:n,tailMode:i,treeForkCount:a}:(o.isBackwards=t,o.rendering=null,o.renderingStartTime=0,o.last=r,o.tail=n,o.tailMode=i,o.treeForkCount=a)}function n1(e){var t=e.child;for(e.child=null;t!==null;){var n=t.sibling;t.sibling=e.child,e.child=t,t=n}}function r1(e,t,n){var r=t.pendingProps,i=r.revealOrder,a=r.tail;r=r.children;var o=sp.current;if(t.flags&128)return cp(t,o),null;var s=!!(o&2);if(s?(o=o&1|2,t.flags|=128):o&=1,cp(t,o),i===`backwards`&&e!==null?(n1(e),r_(e,t,r,n),n1(e)):r_(e,t,r,n),r=R?vl:0,!s&&e!==null&&e.flags&128)e:for(e=t.child;e!==null;){if(e.tag===13)e.memoizedState!==null&&E_(e,n,t);else if(e.tag===19)E_(e,n,t);else if(e.child!==null){e.child.return=e,e=e.child;continue}if(e===t)break;for(;e.sibling===null;){if(e.return===null||e.return===t)break e;e=e.return}e.sibling.return=e.return,e=e.sibling}switch(i){case`backwards`:(n=e1(t.child))===null?(i=t.child,t.child=null):(i=n.sibling,n.sibling=null,n1(t)),t1(t,!0,i,null,a,r);break;case`unstable_legacy-backwards`:for(n=null,i=t.child,t.child=null;i!==null;){if((e=i.alternate)!==null&&up(e)===null){t.child=i;break}e=i.sibling,i.sibling=n,n=i,i=e}t1(t,!0,n,null,a,r);break;case`together`:t1(t,!1,null,null,void 0,r);break;case`independent`:t.memoizedState=null;break;default:(n=e1(t.child))===null?(i=t.child,t.child=null):(i=n.sibling,n.sibling=null),t1(t,!1,i,n,a,r)}return t.child}function i1(e,t,n){var r=t.pendingProps;return vu(t,t.type,r.value),r_(e,t,r.children,n),t.child}function a1(e,t,n){if(e!==null&&(t.dependencies=e.dependencies),r2|=t.lanes,(n&t.childLanes)===0){if(e!==null){if(Su(e,t,n,!1),(n&t.childLanes)===0)return null}else return null}if(e!==null&&t.child!==e.child)throw Error(i(153));if(t.child!==null){for(e=t.child,n=ol(e,e.pendingProps),t.child=n,n.return=t;e.sibling!==null;)e=e.sibling,n=n.sibling=ol(e,e.pendingProps),n.return=t;n.sibling=null}return t.child}function o1(e,t){return(e.lanes&t)!==0||!!((e=e.dependencies)!==null&&Cu(e))}function s1(e,t,n){switch(t.tag){case 3:nt(t,t.stateNode.containerInfo),vu(t,id,e.memoizedState.cache),fu();break;case 27:case 5:it(t);break;case 4:nt(t,t.stateNode.containerInfo);break;case 10:vu(t,t.type,t.memoizedProps.value);break;case 31:if(t.memoizedState!==null)return t.flags|=128,rp(t),null;break;case 13:var r=t.memoizedState;if(r!==null){if(r.dehydrated!==null)return np(t),t.flags|=128,null;r=Su(e,t,n,!1);var i=t.child.childLanes;return r||(n&i)!==0?x_(e,t,n):(np(t),(e=a1(e,t,n))===null?null:e.sibling)}np(t);break;case 19:if(t.flags&128)return r1(e,t,n);if(i=!!(e.flags&128),r=(n&t.childLanes)!==0,r||=(Su(e,t,n,!1),(n&t.childLanes)!==0),i){if(r)return r1(e,t,n);t.flags|=128}if((i=t.memoizedState)!==null&&(i.rendering=null,i.tail=null,i.lastEffect=null),cp(t,sp.current),r)break;return null;case 22:return t.lanes=0,s_(e,t,n,t.pendingProps);case 24:vu(t,id,e.memoizedState.cache)}return a1(e,t,n)}function c1(e,t,n){if(e!==null){if(e.memoizedProps!==t.pendingProps)n_=!0;else{if(!o1(e,n)&&!(t.flags&128))return n_=!1,s1(e,t,n);n_=!!(e.flags&131072)}}else n_=!1,R&&t.flags&1048576&&Tl(t,vl,t.index);switch(t.lanes=0,t.tag){case 16:e:{var r=t.pendingProps;if(e=Td(t.elementType),t.type=e,typeof e==`function`)al(e)?(r=vg(e,r),t.tag=1,t=g_(null,t,e,r,n)):(t.tag=0,t=m_(null,t,e,r,n));else{if(e!=null){var a=e.$$typeof;if(a===ae){t.tag=11,t=i_(null,t,e,r,n);break e}if(a===ce){t.tag=14,t=a_(null,t,e,r,n);break e}if(a===ie){t.tag=10,t.type=e,t=i1(null,t,n);break e}}throw t=ve(e)||e,Error(i(306,t,``))}}return t;case 0:return m_(e,t,t.type,t.pendingProps,n);case 1:return r=t.type,a=vg(r,t.pendingProps),g_(e,t,r,a,n);case 3:e:{if(nt(t,t.stateNode.containerInfo),e===null)throw Error(i(387));r=t.pendingProps;var o=t.memoizedState;a=o.element,ff(e,t),yf(t,r,null,n);var s=t.memoizedState;if(r=s.cache,vu(t,id,r),r!==o.cache&&xu(t,[id],n,!0),vf(),r=s.element,o.isDehydrated){if(o={element:r,isDehydrated:!1,cache:s.cache},t.updateQueue.baseState=o,t.memoizedState=o,t.flags&256){t=__(e,t,r,n);break e}if(r!==a){a=ml(Error(i(424)),t),mu(a),t=__(e,t,r,n);break e}for(e=(e=t.stateNode.containerInfo).nodeType===9?e.body:e.nodeName===`HTML`?e.ownerDocument.body:e,ru=nx(e.firstChild),nu=t,R=!0,au=null,ou=!0,n=lf(t,null,r,n),t.child=n;n;)n.flags=n.flags&-3|0x8001000,n=n.sibling}else{if(fu(),r===a){t=a1(e,t,n);break e}r_(e,t,r,n)}t=t.child}return t;case 26:return p_(e,t),e===null?(n=gx(t.type,null,t.pendingProps,null))?t.memoizedState=n:R||(t.stateNode=ob(t.type,t.pendingProps,et.current,t)):t.memoizedState=gx(t.type,e.memoizedProps,t.pendingProps,e.memoizedState),null;case 27:return it(t),e===null&&R&&(r=t.stateNode=sx(t.type,t.pendingProps,et.current),nu=t,ou=!0,a=ru,hb(t.type)?(rx=a,ru=nx(r.firstChild)):ru=a),r_(e,t,t.pendingProps.children,n),p_(e,t),e===null&&(t.flags|=4194304),t.child;case 5:return e===null&&R&&((a=r=ru)&&((r=C8(r,t.type,t.pendingProps,ou))===null?a=!1:(t.stateNode=r,nu=t,ru=nx(r.firstChild),ou=!1,a=!0)),a||cu(t)),it(t),a=t.type,o=t.pendingProps,s=e===null?null:e.memoizedProps,r=o.children,sb(a,o)?r=null:s!==null&&sb(a,s)&&(t.flags|=32),t.memoizedState!==null&&(a=Sp(e,t,Tp,null,null,n),_5._currentValue=a),p_(e,t),r_(e,t,r,n),t.child;case 6:return e===null&&R&&((e=n=ru)&&((n=w8(n,t.pendingProps,ou))===null?e=!1:(t.stateNode=n,nu=t,ru=null,e=!0)),e||cu(t)),null;case 13:return x_(e,t,n);case 4:return nt(t,t.stateNode.containerInfo),r=t.pendingProps,e===null?t.child=cf(t,null,r,n):r_(e,t,r,n),t.child;case 11:return i_(e,t,t.type,t.pendingProps,n);case 7:return r=t.pendingProps,p_(e,t),r_(e,t,r,n),t.child;case 8:case 12:return r_(e,t,t.pendingProps.children,n),t.child;case 10:return i1(e,t,n);case 9:return a=t.type._context,r=t.pendingProps.children,wu(t),a=Tu(a),r=r(a),t.flags|=1,r_(e,t,r,n),t.child;case 14:return a_(e,t,t.type,t.pendingProps,n);case 15:return o_(e,t,t.type,t.pendingProps,n);case 19:return r1(e,t,n);case 31:return f_(e,t,n);case 22:return s_(e,t,n,t.pendingProps);case 24:return wu(t),r=Tu(id),e===null?((a=vd())===null&&(a=q,o=ad(),a.pooledCache=o,o.refCount++,o!==null&&(a.pooledCacheLanes|=n),a=o),t.memoizedState={parent:r,cache:a},df(t),vu(t,id,a)):((e.lanes&n)!==0&&(ff(e,t),yf(t,null,null,n),vf()),a=e.memoizedState,o=t.memoizedState,a.parent===r?(r=o.cache,vu(t,id,r),r!==a.cache&&xu(t,[id],n,!0)):(a={parent:r,cache:r},t.memoizedState=a,t.lanes===0&&(t.memoizedState=t.updateQueue.baseState=a),vu(t,id,r))),r_(e,t,t.pendingProps.children,n),t.child;case 30:return t.stateNode===null&&(t.stateNode={autoName:null,paired:null,clones:null,ref:null}),(r=t.pendingProps).name!=null&&r.name!==`auto`?t.flags|=e===null?18882560:18874368:R&&El(t),e!==null&&e.memoizedProps.name!==r.name?t.flags|=4194816:p_(e,t),r_(e,t,r.children,n),t.child;case 29:throw t.pendingProps}throw Error(i(156,t.tag))}function l1(e){e.flags|=4}function u1(e,t,n,r,i){var a;if((a=!!(e.mode&32))&&(a=n===null?i5(t,r):i5(t,r)&&(r.src!==n.src||r.srcSet!==n.srcSet)),a){if(e.flags|=16777216,(i&335544128)===i){if(e.stateNode.complete)e.flags|=8192;else if(p4())e.flags|=8192;else throw Ed=B,Sd}}else e.flags&=-16777217}function d1(e,t){if(t.type!==`stylesheet`||t.state.loading&4)e.flags&=-16777217;else if(e.flags|=16777216,!a5(t)){if(p4())e.flags|=8192;else throw Ed=B,Sd}}function f1(e,t){t!==null&&(e.flags|=4),e.flags&16384&&(t=e.tag===22?536870912:mn(),e.lanes|=t,s2|=t)}function p1(e,t){if(!R)switch(e.tailMode){case`visible`:break;case`collapsed`:for(var n=e.tail,r=null;n!==null;)n.alternate!==null&&(r=n),n=n.sibling;r===null?t||e.tail===null?e.tail=null:e.tail.sibling=null:r.sibling=null;break;default:for(t=e.tail,n=null;t!==null;)t.alternate!==null&&(n=t),t=t.sibling;n===null?e.tail=null:n.sibling=null}}function m1(e){var t=e.alternate!==null&&e.alternate.child===e.child,n=0,r=0;if(t)for(var i=e.child;i!==null;)n|=i.lanes|i.childLanes,r|=i.subtreeFlags&0x47f00000,r|=i.flags&0x47f00000,i.return=e,i=i.sibling;else for(i=e.child;i!==null;)n|=i.lanes|i.childLanes,r|=i.subtreeFlags,r|=i.flags,i.return=e,i=i.sibling;return e.subtreeFlags|=r,e.childLanes=n,t}function h1(e,t,n){var r=t.pendingProps;switch(eu(t),t.tag){case 16:case 15:case 0:case 11:case 7:case 8:case 12:case 9:case 14:case 1:return m1(t),null;case 3:return n=t.stateNode,r=null,e!==null&&(r=e.memoizedState.cache),t.memoizedState.cache!==r&&(t.flags|=2048),yu(id),rt(),n.pendingContext&&(n.context=n.pendingContext,n.pendingContext=null),(e===null||e.child===null)&&(du(t)?l1(t):e===null||e.memoizedState.isDehydrated&&!(t.flags&256)||(t.flags|=1024,pu())),m1(t),null;case 26:var a=t.type,o=t.memoizedState;return e===null?(l1(t),o===null?(m1(t),u1(t,a,null,r,n)):(m1(t),d1(t,o))):o?o===e.memoizedState?(m1(t),t.flags&=-16777217):(l1(t),m1(t),d1(t,o)):((e=e.memoizedProps)!==r&&l1(t),m1(t),u1(t,a,e,r,n)),null;case 27:if(at(t),n=et.current,a=t.type,e!==null&&t.stateNode!=null)e.memoizedProps!==r&&l1(t);else{if(!r){if(t.stateNode===null)throw Error(i(166));return m1(t),t.subtreeFlags&=-33554433,null}e=Te.current,du(t)?lu(t,e):(e=sx(a,r,n),t.stateNode=e,l1(t))}return m1(t),t.subtreeFlags&=-33554433,null;case 5:if(at(t),a=t.type,e!==null&&t.stateNode!=null)e.memoizedProps!==r&&l1(t);else{if(!r){if(t.stateNode===null)throw Error(i(166));return m1(t),t.subtreeFlags&=-33554433,null}if(o=Te.current,du(t))lu(t,o);else{var s=rb(et.current);switch(o){case 1:o=s.createElementNS(`http://www.w3.org/2000/svg`,a);break;case 2:o=s.createElementNS(`http://www.w3.org/1998/Math/MathML`,a);break;default:switch(a){case`svg`:o=s.createElementNS(`http://www.w3.org/2000/svg`,a);break;case`math`:o=s.createElementNS(`http://www.w3.org/1998/Math/MathML`,a);break;case`script`:o=s.createElement(`div`),o.innerHTML=`<script><\/script>`,o=o.removeChild(o.firstChild);break;case`select`:o=typeof r.is==`string`?s.createElement(`select`,{is:r.is}):s.createElement(`select`),r.multiple?o.multiple=!0:r.size&&(o.size=r.size);break;default:o=typeof r.is==`string`?s.createElement(a,{is:r.is}):s.createElement(a)}}o[Tn]=t,o[En]=r;e:for(s=t.child;s!==null;){if(s.tag===5||s.tag===6)o.appendChild(s.stateNode);else if(s.tag!==4&&s.tag!==27&&s.child!==null){s.child.return=s,s=s.child;continue}if(s===t)break;for(;s.sibling===null;){if(s.return===null||s.return===t)break e;s=s.return}s.sibling.return=s.return,s=s.sibling}switch(t.stateNode=o,C6(o,a,r),a){case`button`:case`input`:case`select`:case`textarea`:r=!!r.autoFocus;break;case`img`:r=!0;break;default:r=!1}r&&l1(t)}}return m1(t),t.subtreeFlags&=-33554433,u1(t,t.type,e===null?null:e.memoizedProps,t.pendingProps,n),null;case 6:if(e&&t.stateNode!=null)e.memoizedProps!==r&&l1(t);else{if(typeof r!=`string`&&t.stateNode===null)throw Error(i(166));if(e=et.current,du(t)){if(e=t.stateNode,n=t.memoizedProps,r=null,(a=nu)!==null)switch(a.tag){case 27:case 5:r=a.memoizedProps}e[Tn]=t,(e=!!(e.nodeValue===n||r!==null&&!0===r.suppressHydrationWarning||x6(e.nodeValue,n)))||cu(t,!0)}else e=rb(e).createTextNode(r),e[Tn]=t,t.stateNode=e}return m1(t),null;case 31:if(n=t.memoizedState,e===null||e.memoizedState!==null){if(r=du(t),n!==null){if(e===null){if(!r)throw Error(i(318));if(e=t.memoizedState,!(e=e===null?null:e.dehydrated))throw Error(i(557));e[Tn]=t}else fu(),!(t.flags&128)&&(t.memoizedState=null),t.flags|=4;m1(t),e=!1}else n=pu(),e!==null&&e.memoizedState!==null&&(e.memoizedState.hydrationErrors=n),e=!0;if(!e)return t.flags&256?(op(t),t):(op(t),null);if(t.flags&128)throw Error(i(558))}return m1(t),null;case 13:if(r=t.memoizedState,e===null||e.memoizedState!==null&&e.memoizedState.dehydrated!==null){if(a=du(t),r!==null&&r.dehydrated!==null){if(e===null){if(!a)throw Error(i(318));if(a=t.memoizedState,!(a=a===null?null:a.dehydrated))throw Error(i(317));a[Tn]=t}else fu(),!(t.flags&128)&&(t.memoizedState=null),t.flags|=4;m1(t),a=!1}else a=pu(),e!==null&&e.memoizedState!==null&&(e.memoizedState.hydrationErrors=a),a=!0;if(!a)return t.flags&256?(op(t),t):(op(t),null)}return op(t),t.flags&128?(t.lanes=n,t):(n=r!==null,e=e!==null&&e.memoizedState!==null,n&&(r=t.child,a=null,r.alternate!==null&&r.alternate.memoizedState!==null&&r.alternate.memoizedState.cachePool!==null&&(a=r.alternate.memoizedState.cachePool.pool),o=null,r.memoizedState!==null&&r.memoizedState.cachePool!==null&&(o=r.memoizedState.cachePool.pool),o!==a&&(r.flags|=2048)),n!==e&&n&&(t.child.flags|=8192),f1(t,t.updateQueue),m1(t),null);case 4:return rt(),e===null&&d6(t.stateNode.containerInfo),t.flags|=67108864,m1(t),null;case 10:return yu(t.type),m1(t),null;case 19:if(lp(t),(r=t.memoizedState)===null)return m1(t),null;if(a=!!(t.flags&128),(o=r.rendering)===null){if(a)p1(r,!1);else{if(n2!==0||e!==null&&e.flags&128)for(e=t.child;e!==null;){if((o=up(e))!==null){for(t.flags|=128,p1(r,!1),e=o.updateQueue,t.updateQueue=e,f1(t,e),t.subtreeFlags=0,e=n,n=t.child;n!==null;)sl(n,e),n=n.sibling;return cp(t,sp.current&1|2),R&&wl(t,r.treeForkCount),t.child}e=e.sibling}r.tail!==null&&vt()>p2&&(t.flags|=128,a=!0,p1(r,!1),t.lanes=4194304)}}else{if(!a){if((e=up(o))!==null){if(t.flags|=128,a=!0,e=e.updateQueue,t.updateQueue=e,f1(t,e),p1(r,!0),r.tail===null&&r.tailMode!==`collapsed`&&r.tailMode!==`visible`&&!o.alternate&&!R)return m1(t),null}else 2*vt()-r.renderingStartTime>p2&&n!==536870912&&(t.flags|=128,a=!0,p1(r,!1),t.lanes=4194304)}r.isBackwards?(o.sibling=t.child,t.child=o):((e=r.last)===null?t.child=o:e.sibling=o,r.last=o)}if(r.tail!==null){e=r.tail;e:{for(n=e;n!==null;){if(n.alternate!==null){n=!1;break e}n=n.sibling}n=!0}return r.rendering=e,r.tail=e.sibling,r.renderingStartTime=vt(),e.sibling=null,o=sp.current,o=a?o&1|2:o&1,r.tailMode===`visible`||r.tailMode===`collapsed`||!n||R?cp(t,o):(n=o,j(ep,t),j(sp,n),tp===null&&(tp=t)),R&&wl(t,r.treeForkCount),e}return m1(t),null;case 22:case 23:return op(t),Ef(),r=t.memoizedState!==null,e===null?r&&(t.flags|=8192):e.memoizedState!==null!==r&&(t.flags|=8192),r?n&536870912&&!(t.flags&128)&&(m1(t),t.subtreeFlags&6&&(t.flags|=8192)):m1(t),(n=t.updateQueue)!==null&&f1(t,n.retryQueue),n=null,e!==null&&e.memoizedState!==null&&e.memoizedState.cachePool!==null&&(n=e.memoizedState.cachePool.pool),r=null,t.memoizedState!==null&&t.memoizedState.cachePool!==null&&(r=t.memoizedState.cachePool.pool),r!==n&&(t.flags|=2048),e!==null&&we(_d),null;case 24:return n=null,e!==null&&(n=e.memoizedState.cache),t.memoizedState.cache!==n&&(t.flags|=2048),yu(id),m1(t),null;case 25:return null;case 30:return t.flags|=33554432,m1(t),null}throw Error(i(156,t.tag))}function g1(e,t){switch(eu(t),t.tag){case 1:return(e=t.flags)&65536?(t.flags=e&-65537|128,t):null;case 3:return yu(id),rt(),(e=t.flags)&65536&&!(e&128)?(t.flags=e&-65537|128,t):null;case 26:case 27:case 5:return at(t),null;case 31:if(t.memoizedState!==null){if(op(t),t.alternate===null)throw Error(i(340));fu()}return(e=t.flags)&65536?(t.flags=e&-65537|128,t):null;case 13:if(op(t),(e=t.memoizedState)!==null&&e.dehydrated!==null){if(t.alternate===null)throw Error(i(340));fu()}return(e=t.flags)&65536?(t.flags=e&-65537|128,t):null;case 19:return lp(t),(e=t.flags)&65536?(t.flags=e&-65537|128,(e=t.memoizedState)!==null&&(e.rendering=null,e.tail=null),t.flags|=4,t):null;case 4:return rt(),null;case 10:return yu(t.type),null;case 22:case 23:return op(t),Ef(),e!==null&&we(_d),(e=t.flags)&65536?(t.flags=e&-65537|128,t):null;case 24:return yu(id),null;default:return null}}function _1(e,t){switch(eu(t),t.tag){case 3:yu(id),rt();break;case 26:case 27:case 5:at(t);break;case 4:rt();break;case 31:t.memoizedState!==null&&op(t);break;case 13:op(t);break;case 19:lp(t);break;case 10:yu(t.type);break;case 22:case 23:op(t),Ef(),e!==null&&we(_d);break;case 24:yu(id)}}function v1(e,t){try{var n=t.updateQueue,r=n===null?null:n.lastEffect;if(r!==null){var i=r.next;n=i;do{if((n.tag&e)===e){r=void 0;var a=n.create,o=n.inst;r=a(),o.destroy=r}n=n.next}while(n!==i)}}catch(e){Z(t,t.return,e)}}function y1(e,t,n){try{var r=t.updateQueue,i=r===null?null:r.lastEffect;if(i!==null){var a=i.next;r=a;do{if((r.tag&e)===e){var o=r.inst,s=o.destroy;if(s!==void 0){o.destroy=void 0,i=t;var c=n,l=s;try{l()}catch(e){Z(i,c,e)}}}r=r.next}while(r!==a)}}catch(e){Z(t,t.return,e)}}function b1(e){var t=e.updateQueue;if(t!==null){var n=e.stateNode;try{xf(t,n)}catch(t){Z(e,e.return,t)}}}function x1(e,t,n){n.props=vg(e.type,e.memoizedProps),n.state=e.memoizedState;try{n.componentWillUnmount()}catch(n){Z(e,t,n)}}function S1(e,t){try{var n=e.ref;if(n!==null){switch(e.tag){case 26:case 27:case 5:var r=e.stateNode;break;case 30:var i=e.stateNode,a=gc(e.memoizedProps,i);(i.ref===null||i.ref.name!==a)&&(i.ref=e8(a)),r=i.ref;break;case 7:if(e.stateNode===null){var o=new t8(e);d(e.child,!1,v8,o,void 0,void 0),e.stateNode=o}r=e.stateNode;break;default:r=e.stateNode}typeof n==`function`?e.refCleanup=n(r):n.current=r}}catch(n){Z(e,t,n)}}function C1(e,t){var n=e.ref,r=e.refCleanup;if(n!==null){if(typeof r==`function`)try{r()}catch(n){Z(e,t,n)}finally{e.refCleanup=null,(e=e.alternate)!=null&&(e.refCleanup=null)}else if(typeof n==`function`)try{n(null)}catch(n){Z(e,t,n)}else n.current=null}}function w1(e,t){if((e.tag===5||e.tag===27||e.tag===6)&&e.alternate===null&&t!==null)for(var n=0;n<t.length;n++)b8(e.stateNode,t[n])}function T1(e){for(var t=e.return;t!==null&&(t0(t)&&b8(e.stateNode,t.stateNode),!e0(t));)t=t.return}function E1(e){for(var t=e.return;t!==null&&(t0(t)&&x8(e.stateNode,t.stateNode),!e0(t));)t=t.return}function e0(e){return e.tag===5||e.tag===3||e.tag===27}function t0(e){return e&&e.tag===7&&e.stateNode!==null}function n0(e){var t=e.type,n=e.memoizedProps,r=e.stateNode;try{switch(t){case`button`:case`input`:case`select`:case`textarea`:n.autoFocus&&r.focus();break;case`img`:n.src?r.src=n.src:n.srcSet&&(r.srcset=n.srcSet)}}catch(t){Z(e,e.return,t)}}function r0(e,t,n){try{var r=e.stateNode;T6(r,e.type,n,t),r[En]=t}catch(t){Z(e,e.return,t)}}function i0(e){return e.tag===5||e.tag===3||e.tag===26||e.tag===27&&hb(e.type)||e.tag===4}function a0(e){e:for(;;){for(;e.sibling===null;){if(e.return===null||i0(e.return))return null;e=e.return}for(e.sibling.return=e.return,e=e.sibling;e.tag!==5&&e.tag!==6&&e.tag!==18;){if(e.tag===27&&hb(e.type)||e.flags&2||e.child===null||e.tag===4)continue e;e.child.return=e,e=e.child}if(!(e.flags&2))return e.stateNode}}function o0(e,t,n,r){var i=e.tag;if(i===5||i===6)i=e.stateNode,t?(n.nodeType===9?n.body:n.nodeName===`HTML`?n.ownerDocument.body:n).insertBefore(i,t):((t=n.nodeType===9?n.body:n.nodeName===`HTML`?n.ownerDocument.body:n).appendChild(i),(n=n._reactRootContainer)!=null||t.onclick!==null||(t.onclick=_i)),w1(e,r),F=!0;else if(i!==4&&(i===27&&(w1(e,r),r=null,hb(e.type)&&(n=e.stateNode,t=null)),(e=e.child)!==null))for(o0(e,t,n,r),e=e.sibling;e!==null;)o0(e,t,n,r),e=e.sibling}function s0(e,t,n,r){var i=e.tag;if(i===5||i===6)i=e.stateNode,t?n.insertBefore(i,t):n.appendChild(i),w1(e,r),F=!0;else if(i!==4&&(i===27&&(w1(e,r),r=null,hb(e.type)&&(n=e.stateNode)),(e=e.child)!==null))for(s0(e,t,n,r),e=e.sibling;e!==null;)s0(e,t,n,r),e=e.sibling}function c0(e){var t=e.stateNode,n=e.memoizedProps;try{for(var r=e.type,i=t.attributes;i.length;)t.removeAttributeNode(i[0]);C6(t,r,n),t[Tn]=e,t[En]=n}catch(t){Z(e,e.return,t)}}var l0=!1,u0=null;function d0(e){(e.tag===30||e.subtreeFlags&33554432)&&(l0=!0)}var f0=null;function p0(){var e=f0;return f0=null,e}var m0=0;function h0(e,t,n,r,i){return m0=0,g0(e.child,t,n,r,i)}function g0(e,t,n,r,i){for(var a=!1;e!==null;){if(e.tag===5){var o=e.stateNode;if(r!==null){var s=xb(o);r.push(s),s.view&&(a=!0)}else a||xb(o).view&&(a=!0);l0=!0,vb(o,m0===0?t:t+`_`+m0,n),m0++}else e.tag===22&&e.memoizedState!==null||e.tag===30&&i||g0(e.child,t,n,r,i)&&(a=!0);e=e.sibling}return a}function _0(e,t){for(;e!==null;)e.tag===5?yb(e.stateNode,e.memoizedProps):e.tag===22&&e.memoizedState!==null||e.tag===30&&t||_0(e.child,t),e=e.sibling}function v0(e){if(e.subtreeFlags&18874368)for(e=e.child;e!==null;){if((e.tag!==22||e.memoizedState===null)&&(v0(e),e.tag===30&&e.flags&18874368&&e.stateNode.paired)){var t=e.memoizedProps;if(t.name==null||t.name===`auto`)throw Error(i(544));var n=t.name;(t=vc(t.default,t.share))!==`none`&&(h0(e,n,t,null,!1)||_0(e.child,!1))}e=e.sibling}}function y0(e,t){if(e.tag===30){var n=e.stateNode,r=e.memoizedProps,i=gc(r,n),a=vc(r.default,n.paired?r.share:r.enter);a===`none`?v0(e):h0(e,i,a,null,!1)?(v0(e),n.paired||t||r4(e,r.onEnter)):_0(e.child,!1)}else if(e.subtreeFlags&33554432)for(e=e.child;e!==null;)y0(e,t),e=e.sibling;else v0(e)}function b0(e){if(u0!==null&&u0.size!==0){var t=u0;if(e.subtreeFlags&18874368)for(e=e.child;e!==null;){if(e.tag!==22||e.memoizedState===null){if(e.tag===30&&e.flags&18874368){var n=e.memoizedProps,r=n.name;if(r!=null&&r!==`auto`){var i=t.get(r);if(i!==void 0){var a=vc(n.default,n.share);if(a!==`none`&&(h0(e,r,a,null,!1)?(a=e.stateNode,i.paired=a,a.paired=i,r4(e,n.onShare)):_0(e.child,!1)),t.delete(r),t.size===0)break}}}b0(e)}e=e.sibling}}}function x0(e){if(e.tag===30){var t=e.memoizedProps,n=gc(t,e.stateNode),r=u0===null?void 0:u0.get(n),i=vc(t.default,r===void 0?t.exit:t.share);i!==`none`&&(h0(e,n,i,null,!1)?r===void 0?r4(e,t.onExit):(i=e.stateNode,r.paired=i,i.paired=r,u0.delete(n),r4(e,t.onShare)):_0(e.child,!1)),u0!==null&&b0(e)}else if(e.subtreeFlags&33554432)for(e=e.child;e!==null;)x0(e),e=e.sibling;else u0!==null&&b0(e)}function S0(e){for(e=e.child;e!==null;){if(e.tag===30){var t=e.memoizedProps,n=gc(t,e.stateNode);t=vc(t.default,t.update),e.flags&=-5,t!==`none`&&h0(e,n,t,e.memoizedState=[],!1)}else e.subtreeFlags&33554432&&S0(e);e=e.sibling}}function C0(e){if(e.subtreeFlags&18874368)for(e=e.child;e!==null;){if(e.tag!==22||e.memoizedState===null){if(e.tag===30&&e.flags&18874368){var t=e.stateNode;t.paired!==null&&(t.paired=null,_0(e.child,!1))}C0(e)}e=e.sibling}}function w0(e){if(e.tag===30)e.stateNode.paired=null,_0(e.child,!1),C0(e);else if(e.subtreeFlags&33554432)for(e=e.child;e!==null;)w0(e),e=e.sibling;else C0(e)}function T0(e){for(e=e.child;e!==null;)e.tag===30?_0(e.child,!1):e.subtreeFlags&33554432&&T0(e),e=e.sibling}function E0(e,t,n,r,i,a,o){for(var s=!1;t!==null;){if(t.tag===5){var c=t.stateNode;if(a!==null&&m0<a.length){var l=a[m0],u=xb(c);(l.view||u.view)&&(s=!0);var d;if(d=!(e.flags&4)){if(u.clip)d=!0;else{d=l.rect;var f=u.rect;d=d.y!==f.y||d.x!==f.x||d.height!==f.height||d.width!==f.width}}d&&(e.flags|=4),u.abs?u=!l.abs:(l=l.rect,u=u.rect,u=l.height!==u.height||l.width!==u.width),u&&(e.flags|=32)}else e.flags|=32;e.flags&4&&vb(c,m0===0?n:n+`_`+m0,i),s&&e.flags&4||(f0===null&&(f0=[]),f0.push(c,m0===0?r:r+`_`+m0,t.memoizedProps)),m0++}else(t.tag!==22||t.memoizedState===null)&&(t.tag===30&&o?e.flags|=t.flags&32:E0(e,t.child,n,r,i,a,o)&&(s=!0));t=t.sibling}return s}function ev(e,t){for(e=e.child;e!==null;){if(e.tag===30){var n=e.memoizedProps,r=e.stateNode,i=gc(n,r),a=vc(n.default,n.update);if(t){r=r.clones;var o=r===null?null:r.map(Sb)}else o=e.memoizedState,e.memoizedState=null;r=e;var s=e.child;m0=0,i=E0(r,s,i,i,a,o,!1),e.flags&4&&i&&(t||r4(e,n.onUpdate))}else e.subtreeFlags&33554432&&ev(e,t);e=e.sibling}}var tv=!1,G=!1,nv=!1,rv=!1,iv=typeof WeakSet==`function`?WeakSet:Set,av=null,ov=!1,sv=!1,cv=!1,lv=!1;function uv(e,t,n){if(e=e.containerInfo,tb=T5,e=ys(e),bs(e)){if(`selectionStart`in e)var r={start:e.selectionStart,end:e.selectionEnd};else e:{r=(r=e.ownerDocument)&&r.defaultView||window;var i=r.getSelection&&r.getSelection();if(i&&i.rangeCount!==0){r=i.anchorNode;var a=i.anchorOffset,o=i.focusNode;i=i.focusOffset;try{r.nodeType,o.nodeType}catch{r=null;break e}var s=0,c=-1,l=-1,u=0,d=0,f=e,p=null;t:for(;;){for(var m;f!==r||a!==0&&f.nodeType!==3||(c=s+a),f!==o||i!==0&&f.nodeType!==3||(l=s+i),f.nodeType===3&&(s+=f.nodeValue.length),(m=f.firstChild)!==null;)p=f,f=m;for(;;){if(f===e)break t;if(p===r&&++u===a&&(c=s),p===o&&++d===i&&(l=s),(m=f.nextSibling)!==null)break;f=p,p=f.parentNode}f=m}r=c===-1||l===-1?null:{start:c,end:l}}else r=null}r||={start:0,end:0}}else r=null;for(nb={focusedElem:e,selectionRange:r},T5=!1,n=(n&335544064)===n,av=t,t=n?9270:1024;av!==null;){if(e=av,n&&(r=e.deletions)!==null)for(a=0;a<r.length;a++)n&&x0(r[a]);if(e.alternate===null&&e.flags&2)n&&d0(e),dv(n);else{if(e.tag===22){if(r=e.alternate,e.memoizedState!==null){r!==null&&r.memoizedState===null&&n&&x0(r),dv(n);continue}if(r!==null&&r.memoizedState!==null){n&&d0(e),dv(n);continue}}r=e.child,(e.subtreeFlags&t)!==0&&r!==null?(r.return=e,av=r):(n&&S0(e),dv(n))}}u0=null}function dv(e){for(;av!==null;){var t=av,n=e,r=t.alternate,a=t.flags;switch(t.tag){case 0:case 11:case 15:break;case 1:if(a&1024&&r!==null){n=void 0,a=r.memoizedProps,r=r.memoizedState;var o=t.stateNode;try{var s=vg(t.type,a);n=o.getSnapshotBeforeUpdate(s,r),o.__reactInternalSnapshotBeforeUpdate=n}catch(e){Z(t,t.return,e)}}break;case 3:if(a&1024){if(r=t.stateNode.containerInfo,(n=r.nodeType)===9)S8(r);else if(n===1)switch(r.nodeName){case`HEAD`:case`HTML`:case`BODY`:S8(r);break;default:r.textContent=``}}break;case 5:case 26:case 27:case 6:case 4:case 17:break;case 30:n&&r!==null&&(n=gc(r.memoizedProps,r.stateNode),a=t.memoizedProps,(a=vc(a.default,a.update))!==`none`&&h0(r,n,a,r.memoizedState=[],!0));break;default:if(a&1024)throw Error(i(163))}if((r=t.sibling)!==null){r.return=t.return,av=r;break}av=t.return}}function fv(e,t,n){var r=n.flags;switch(n.tag){case 0:case 11:case 15:ay(e,n),r&4&&v1(5,n);break;case 1:if(ay(e,n),r&4){if(e=n.stateNode,t===null)try{e.componentDidMount()}catch(e){Z(n,n.return,e)}else{var i=vg(n.type,t.memoizedProps);t=t.memoizedState;try{e.componentDidUpdate(i,t,e.__reactInternalSnapshotBeforeUpdate)}catch(e){Z(n,n.return,e)}}}r&64&&b1(n),r&512&&S1(n,n.return);break;case 3:if(ay(e,n),r&64&&(e=n.updateQueue)!==null){if(t=null,n.child!==null)switch(n.child.tag){case 27:case 5:case 1:t=n.child.stateNode}try{xf(e,t)}catch(e){Z(n,n.return,e)}}break;case 27:t===null&&r&4&&c0(n);case 26:case 5:ay(e,n),t===null&&r&4&&n0(n),r&512&&S1(n,n.return);break;case 12:ay(e,n);break;case 31:ay(e,n),r&4&&xv(e,n);break;case 13:ay(e,n),r&4&&Sv(e,n),r&64&&(e=n.memoizedState)!==null&&(e=e.dehydrated)!==null&&(n=p3.bind(null,n),tx(e,n));break;case 22:if(!(r=n.memoizedState!==null||tv)){var a=t!==null&&t.memoizedState!==null||G;t=tv,i=G,tv=r,(G=a)&&!i?(r=2,n.subtreeFlags&8772&&(r|=1),sy(e,n,r)):ay(e,n),tv=t,G=i}break;case 30:ay(e,n),r&512&&S1(n,n.return);break;case 7:r&512&&S1(n,n.return);default:ay(e,n)}}function pv(e,t){for(e=e.child;e!==null;)mv(e,t),e=e.sibling}function mv(e,t){switch(e.tag){case 5:case 26:try{var n=e.stateNode;if(t){var r=n.style;typeof r.setProperty==`function`?r.setProperty(`display`,`none`,`important`):r.display=`none`}else{var i=e.stateNode,a=e.memoizedProps.style,o=a!=null&&a.hasOwnProperty(`display`)?a.display:null;i.style.display=o==null||typeof o==`boolean`?``:(``+o).trim()}}catch(t){Z(e,e.return,t)}hv(e,t);break;case 6:try{e.stateNode.nodeValue=t?``:e.memoizedProps,F=!0}catch(t){Z(e,e.return,t)}break;case 18:try{var s=e.stateNode;t?_b(s,!0):_b(e.stateNode,!1)}catch(t){Z(e,e.return,t)}break;case 22:case 23:e.memoizedState===null&&pv(e,t);break;default:pv(e,t)}}function hv(e,t){if(e.subtreeFlags&67108864)for(e=e.child;e!==null;){e:{var n=e,r=t;switch(n.tag){case 4:mv(n,r);break e;case 22:n.memoizedState===null&&hv(n,r);break e;default:hv(n,r)}}e=e.sibling}}function gv(e){var t=e.alternate;t!==null&&(e.alternate=null,gv(t)),e.child=null,e.deletions=null,e.sibling=null,e.tag===5&&(t=e.stateNode)!==null&&sr(t),e.stateNode=null,e.return=null,e.dependencies=null,e.memoizedProps=null,e.memoizedState=null,e.pendingProps=null,e.stateNode=null,e.updateQueue=null}var _v=null,vv=!1;function yv(e,t,n){for(n=n.child;n!==null;)bv(e,t,n),n=n.sibling}function bv(e,t,n){if(tn&&typeof tn.onCommitFiberUnmount==`function`)try{tn.onCommitFiberUnmount(en,n)}catch{}switch(n.tag){case 26:G||C1(n,t),yv(e,t,n),n.memoizedState?n.memoizedState.count--:n.stateNode&&!G&&(n=n.stateNode).parentNode.removeChild(n);break;case 27:G||C1(n,t),E1(n);var r=_v,i=vv;hb(n.type)&&(_v=n.stateNode,vv=!1),yv(e,t,n),cx(n.stateNode,n.type,n.memoizedProps),_v=r,vv=i;break;case 5:G||C1(n,t),E1(n);case 6:if(n.tag===6&&E1(n),r=_v,i=vv,_v=null,yv(e,t,n),_v=r,vv=i,_v!==null){if(vv)try{(_v.nodeType===9?_v.body:_v.nodeName===`HTML`?_v.ownerDocument.body:_v).removeChild(n.stateNode),F=!0}catch(e){Z(n,t,e)}else try{_v.removeChild(n.stateNode),F=!0}catch(e){Z(n,t,e)}}break;case 18:_v!==null&&(vv?(e=_v,gb(e.nodeType===9?e.body:e.nodeName===`HTML`?e.ownerDocument.body:e,n.stateNode),w7(e)):gb(_v,n.stateNode));break;case 4:r=_v,i=vv,_v=n.stateNode.containerInfo,vv=!0,yv(e,t,n),_v=r,vv=i;break;case 0:case 11:case 14:case 15:y1(2,n,t),G||y1(4,n,t),yv(e,t,n);break;case 1:G||(C1(n,t),typeof(r=n.stateNode).componentWillUnmount==`function`&&x1(n,t,r)),yv(e,t,n);break;case 21:yv(e,t,n);break;case 22:G=(r=G)||n.memoizedState!==null,yv(e,t,n),G=r;break;case 30:C1(n,t),yv(e,t,n);break;case 7:G||C1(n,t),yv(e,t,n);break;default:yv(e,t,n)}}function xv(e,t){if(t.memoizedState===null&&(e=t.alternate)!==null&&(e=e.memoizedState)!==null){e=e.dehydrated;try{w7(e)}catch(e){Z(t,t.return,e)}}}function Sv(e,t){if(t.memoizedState===null&&(e=t.alternate)!==null&&(e=e.memoizedState)!==null&&(e=e.dehydrated)!==null)try{w7(e)}catch(e){Z(t,t.return,e)}}function Cv(e){switch(e.tag){case 31:case 13:case 19:var t=e.stateNode;return t===null&&(t=e.stateNode=new iv),t;case 22:return e=e.stateNode,(t=e._retryCache)===null&&(t=e._retryCache=new iv),t;default:throw Error(i(435,e.tag))}}function wv(e,t){var n=Cv(e);t.forEach(function(t){if(!n.has(t)){n.add(t);var r=m3.bind(null,e,t);t.then(r,r)}})}function Tv(e,t,n){var r=t.deletions;if(r!==null)for(var a=0;a<r.length;a++){var o=r[a],s=e,c=t,l=c;e:for(;l!==null;){switch(l.tag){case 27:if(hb(l.type)){_v=l.stateNode,vv=!1;break e}break;case 5:_v=l.stateNode,vv=!1;break e;case 3:case 4:_v=l.stateNode.containerInfo,vv=!0;break e}l=l.return}if(_v===null)throw Error(i(160));bv(s,c,o),_v=null,vv=!1,(s=o.alternate)!==null&&(s.return=null),o.return=null}if(t.subtreeFlags&13886)for(t=t.child;t!==null;)ey(t,e,n),t=t.sibling}var Ev=null;function ey(e,t,n){var r=e.alternate,a=e.flags;switch(e.tag){case 0:case 11:case 14:case 15:if(a&4&&(r=e.updateQueue,(r=r===null?null:r.events)!==null))for(var o=0;o<r.length;o++){var s=r[o];s.ref.impl=s.nextImpl}Tv(t,e,n),ty(e),a&4&&(y1(3,e,e.return),v1(3,e),y1(5,e,e.return));break;case 1:Tv(t,e,n),ty(e),a&512&&(G||r===null||C1(r,r.return)),a&64&&tv&&(e=e.updateQueue)!==null&&(t=e.callbacks)!==null&&(n=e.shared.hiddenCallbacks,e.shared.hiddenCallbacks=n===null?t:n.concat(t));break;case 26:if(o=Ev,Tv(t,e,n),ty(e),a&512&&(G||r===null||C1(r,r.return)),a&4){if(a=r===null?null:r.memoizedState,n=e.memoizedState,r===null){if(n===null){if(e.stateNode===null){if(tv)e.stateNode=ob(e.type,e.memoizedProps,t.containerInfo,e);else{e:{t=e.type,n=e.memoizedProps,a=o.ownerDocument||o;t:switch(t){case`title`:(!(r=a.getElementsByTagName(`title`)[0])||r[ar]||r[Tn]||r.namespaceURI===`http://www.w3.org/2000/svg`||r.hasAttribute(`itemprop`))&&(r=a.createElement(t),a.head.insertBefore(r,a.querySelector(`head > title`))),C6(r,t,n),r[Tn]=e,dr(r),t=r;break e;case`link`:if(o=t5(`link`,`href`,a).get(t+(n.href||``))){for(s=0;s<o.length;s++)if((r=o[s]).getAttribute(`href`)===(n.href==null||n.href===``?null:n.href)&&r.getAttribute(`rel`)===(n.rel==null?null:n.rel)&&r.getAttribute(`title`)===(n.title==null?null:n.title)&&r.getAttribute(`crossorigin`)===(n.crossOrigin==null?null:n.crossOrigin)){o.splice(s,1);break t}}r=a.createElement(t),C6(r,t,n),a.head.appendChild(r);break;case`meta`:if(o=t5(`meta`,`content`,a).get(t+(n.content||``))){for(s=0;s<o.length;s++)if((r=o[s]).getAttribute(`content`)===(n.content==null?null:``+n.content)&&r.getAttribute(`name`)===(n.name==null?null:n.name)&&r.getAttribute(`property`)===(n.property==null?null:n.property)&&r.getAttribute(`http-equiv`)===(n.httpEquiv==null?null:n.httpEquiv)&&r.getAttribute(`charset`)===(n.charSet==null?null:n.charSet)){o.splice(s,1);break t}}r=a.createElement(t),C6(r,t,n),a.head.appendChild(r);break;default:throw Error(i(468,t))}r[Tn]=e,dr(r),t=r}e.stateNode=t}}else tv||n5(o,e.type,e.stateNode)}else e.stateNode=Cx(o,n,e.memoizedProps)}else a===n?n===null&&e.stateNode!==null&&r0(e,e.memoizedProps,r.memoizedProps):(a===null?(t=r.stateNode)===null||G||t.parentNode.removeChild(t):a.count--,n===null?tv||n5(o,e.type,e.stateNode):Cx(o,n,e.memoizedProps))}break;case 27:Tv(t,e,n),ty(e),a&512&&(G||r===null||C1(r,r.return)),r!==null&&a&4&&r0(e,e.memoizedProps,r.memoizedProps);break;case 5:if(o=nv,nv=!1,Tv(t,e,n),nv=o,ty(e),a&512&&(G||r===null||C1(r,r.return)),e.flags&32){t=e.stateNode;try{li(t,``),F=!0}catch(t){Z(e,e.return,t)}}a&4&&e.stateNode!=null&&(t=e.memoizedProps,r0(e,t,r===null?t:r.memoizedProps)),a&1024&&(rv=!0);break;case 6:if(Tv(t,e,n),ty(e),a&4){if(e.stateNode===null)throw Error(i(162));t=e.memoizedProps,n=e.stateNode;try{n.nodeValue=t,F=!0}catch(t){Z(e,e.return,t)}}break;case 3:if(F=!1,e5=null,o=Ev,Ev=fx(t.containerInfo),Tv(t,e,n),Ev=o,ty(e),a&4&&r!==null&&r.memoizedState.isDehydrated)try{w7(t.containerInfo)}catch(t){Z(e,e.return,t)}rv&&(rv=!1,ny(e)),F=!1;break;case 4:a=nv,nv=tv,r=xr(),o=Ev,Ev=fx(e.stateNode.containerInfo),Tv(t,e,n),ty(e),Ev=o,F&&sv&&(cv=!0),F=r,nv=a;break;case 12:Tv(t,e,n),ty(e);break;case 31:Tv(t,e,n),ty(e),a&4&&(t=e.updateQueue)!==null&&(e.updateQueue=null,wv(e,t));break;case 13:Tv(t,e,n),ty(e),e.child.flags&8192&&e.memoizedState!==null!=(r!==null&&r.memoizedState!==null)&&(d2=vt()),a&4&&(t=e.updateQueue)!==null&&(e.updateQueue=null,wv(e,t));break;case 22:o=e.memoizedState!==null,s=r!==null&&r.memoizedState!==null;var c=tv,l=G,u=nv;tv=c||o,nv=u||o,G=l||s,Tv(t,e,n),G=l,nv=u,tv=c,ty(e),a&8192&&(t=e.stateNode,t._visibility=o?t._visibility&-2:t._visibility|1,!o||r===null||s||tv||G||(t=s||G,n=tv,r=G,tv=o||tv,G=t,oy(e,2),tv=n,G=r),!o&&nv||pv(e,o)),a&4&&(t=e.updateQueue)!==null&&(n=t.retryQueue)!==null&&(t.retryQueue=null,wv(e,n));break;case 19:Tv(t,e,n),ty(e),a&4&&(t=e.updateQueue)!==null&&(e.updateQueue=null,wv(e,t));break;case 30:a&512&&(G||r===null||C1(r,r.return)),a=xr(),o=sv,s=(n&335544064)===n,c=e.memoizedProps,sv=s&&vc(c.default,c.update)!==`none`,Tv(t,e,n),ty(e),s&&r!==null&&F&&(e.flags|=4),sv=o,F=a;break;case 21:break;case 7:a&512&&(G||r===null||C1(r,r.return)),r&&r.stateNode!==null&&(r.stateNode._fragmentFiber=e);default:Tv(t,e,n),ty(e)}}function ty(e){var t=e.flags;if(t&2){try{for(var n,r=e.return;r!==null;){if(i0(r)){n=r;break}r=r.return}r=null;for(var a=e.return;a!==null;){if(t0(a)){var o=a.stateNode;r===null?r=[o]:r.push(o)}if(e0(a))break;a=a.return}var s=r;if(n==null)throw Error(i(160));switch(n.tag){case 27:var c=n.stateNode;s0(e,a0(e),c,s);break;case 5:var l=n.stateNode;n.flags&32&&(li(l,``),n.flags&=-33),s0(e,a0(e),l,s);break;case 3:case 4:var u=n.stateNode.containerInfo;o0(e,a0(e),u,s);break;default:throw Error(i(161))}}catch(t){Z(e,e.return,t)}e.flags&=-3}t&4096&&(e.flags&=-4097)}function ny(e){if(e.subtreeFlags&1024)for(e=e.child;e!==null;){var t=e;ny(t),t.tag===5&&t.flags&1024&&(t=t.stateNode,T5=!0,t.reset(),T5=!1),e=e.sibling}}function ry(e,t){if(t.subtreeFlags&9270)for(t=t.child;t!==null;)iy(t,e),t=t.sibling;else ev(t,!1)}function iy(e,t){var n=e.alternate;if(n===null)y0(e,!1);else switch(e.tag){case 3:if(lv=ov=!1,p0(),ry(t,e),!ov&&!cv){if((e=f0)!==null)for(var r=0;r<e.length;r+=3){n=e[r];var i=e[r+1];yb(n,e[r+2]),(n=n.ownerDocument.documentElement)!==null&&n.animate({opacity:[0,0],pointerEvents:[`none`,`none`]},{duration:0,fill:`forwards`,pseudoElement:`::view-transition-group(`+i+`)`})}e=t.containerInfo,(e=e.nodeType===9?e.documentElement:e.ownerDocument.documentElement)!==null&&e.style.viewTransitionName===``&&(e.style.viewTransitionName=`none`,e.animate({opacity:[0,0],pointerEvents:[`none`,`none`]},{duration:0,fill:`forwards`,pseudoElement:`::view-transition-group(root)`}),e.animate({width:[0,0],height:[0,0]},{duration:0,fill:`forwards`,pseudoElement:`::view-transition`})),lv=!0}f0=null;break;case 5:ry(t,e);break;case 4:r=ov,ov=!1,ry(t,e),ov&&(cv=!0),ov=r;break;case 22:e.memoizedState===null&&(n.memoizedState===null?ry(t,e):y0(e,!1));break;case 30:r=ov,i=p0(),ov=!1,ry(t,e),ov&&(e.flags|=4);var a=e.memoizedProps,o=e.stateNode;t=gc(a,o),o=gc(n.memoizedProps,o);var s=vc(a.default,a.update);s===`none`?t=!1:(a=n.memoizedState,n.memoizedState=null,n=e.child,m0=0,t=E0(e,n,t,o,s,a,!0),m0!==(a===null?0:a.length)&&(e.flags|=32)),e.flags&4&&t?(r4(e,e.memoizedProps.onUpdate),f0=i):i!==null&&(i.push.apply(i,f0),f0=i),ov=e.flags&32?!0:r;break;default:ry(t,e)}}function ay(e,t){if(t.subtreeFlags&8772)for(t=t.child;t!==null;)fv(e,t.alternate,t),t=t.sibling}function oy(e,t){for(e=e.child;e!==null;){var n=e,r=t;switch(n.tag){case 0:case 11:case 14:case 15:y1(4,n,n.return),oy(n,r);break;case 1:C1(n,n.return);var i=n.stateNode;typeof i.componentWillUnmount==`function`&&x1(n,n.return,i),oy(n,r);break;case 27:r&2&&cx(n.stateNode,n.type,n.memoizedProps);case 5:C1(n,n.return),n.tag!==5&&n.tag!==27||E1(n),oy(n,r);break;case 6:E1(n);break;case 26:C1(n,n.return),i=n.stateNode,n.memoizedState!==null||i===null||G||i.parentNode.removeChild(i),oy(n,r);break;case 22:n.memoizedState===null&&oy(n,r);break;case 30:C1(n,n.return),oy(n,r);break;case 7:C1(n,n.return);default:oy(n,r)}e=e.sibling}}function sy(e,t,n){for(n=t.subtreeFlags&8772?n:n&-2,t=t.child;t!==null;){var r=t.alternate,i=e,a=t,o=a.flags,s=!!(n&1);switch(a.tag){case 0:case 11:case 15:sy(i,a,n),v1(4,a);break;case 1:if(sy(i,a,n),r=a,typeof(i=r.stateNode).componentDidMount==`function`)try{i.componentDidMount()}catch(e){Z(r,r.return,e)}if(r=a,(i=r.updateQueue)!==null){var c=r.stateNode;try{var l=i.shared.hiddenCallbacks;if(l!==null)for(i.shared.hiddenCallbacks=null,i=0;i<l.length;i++)bf(l[i],c)}catch(e){Z(r,r.return,e)}}s&&o&64&&b1(a),S1(a,a.return);break;case 27:n&2&&c0(a);case 5:a.tag!==5&&a.tag!==27||T1(a),sy(i,a,n),s&&r===null&&o&4&&n0(a),S1(a,a.return);break;case 6:T1(a);break;case 26:c=a.stateNode,a.memoizedState!==null||c===null||tv||n5(fx(c.ownerDocument),a.type,c),sy(i,a,n),s&&r===null&&o&4&&n0(a),S1(a,a.return);break;case 12:sy(i,a,n);break;case 31:sy(i,a,n),s&&o&4&&xv(i,a);break;case 13:sy(i,a,n),s&&o&4&&Sv(i,a);break;case 22:a.memoizedState===null&&sy(i,a,n),S1(a,a.return);break;case 30:sy(i,a,n),S1(a,a.return);break;case 7:S1(a,a.return);default:sy(i,a,n)}t=t.sibling}}function cy(e,t){var n=null;e!==null&&e.memoizedState!==null&&e.memoizedState.cachePool!==null&&(n=e.memoizedState.cachePool.pool),e=null,t.memoizedState!==null&&t.memoizedState.cachePool!==null&&(e=t.memoizedState.cachePool.pool),e!==n&&(e!=null&&e.refCount++,n!=null&&od(n))}function ly(e,t){e=null,t.alternate!==null&&(e=t.alternate.memoizedState.cache),(t=t.memoizedState.cache)!==e&&(t.refCount++,e!=null&&od(e))}function uy(e,t,n,r){var i=(n&335544064)===n;if(t.subtreeFlags&(i?10262:10256))for(t=t.child;t!==null;)dy(e,t,n,r),t=t.sibling;else i&&T0(t)}function dy(e,t,n,r){var i=(n&335544064)===n;i&&t.alternate===null&&t.return!==null&&t.return.alternate!==null&&w0(t);var a=t.flags;switch(t.tag){case 0:case 11:case 15:uy(e,t,n,r),a&2048&&v1(9,t);break;case 1:uy(e,t,n,r);break;case 3:uy(e,t,n,r),i&&lv&&(e=e.containerInfo,(e=e.nodeType===9?e.body:e.nodeName===`HTML`?e.ownerDocument.body:e).style.viewTransitionName===`root`&&(e.style.viewTransitionName=``),(e=e.ownerDocument.documentElement)!==null&&e.style.viewTransitionName===`none`&&(e.style.viewTransitionName=``)),a&2048&&(a=null,t.alternate!==null&&(a=t.alternate.memoizedState.cache),(t=t.memoizedState.cache)!==a&&(t.refCount++,a!=null&&od(a)));break;case 12:if(a&2048){uy(e,t,n,r),a=t.stateNode;try{var o=t.memoizedProps,s=o.id,c=o.onPostCommit;typeof c==`function`&&c(s,t.alternate===null?`mount`:`update`,a.passiveEffectDuration,-0)}catch(e){Z(t,t.return,e)}}else uy(e,t,n,r);break;case 31:case 13:uy(e,t,n,r);break;case 23:break;case 22:o=t.stateNode,s=t.alternate,t.memoizedState===null?(i&&s!==null&&s.memoizedState!==null&&w0(t),o._visibility&2?uy(e,t,n,r):(o._visibility|=2,fy(e,t,n,r,!!(t.subtreeFlags&10256)||!1))):(i&&s!==null&&s.memoizedState===null&&w0(s),o._visibility&2?uy(e,t,n,r):py(e,t)),a&2048&&cy(s,t);break;case 24:uy(e,t,n,r),a&2048&&ly(t.alternate,t);break;case 30:i&&(a=t.alternate)!==null&&(_0(a.child,!0),_0(t.child,!0)),uy(e,t,n,r);break;default:uy(e,t,n,r)}}function fy(e,t,n,r,i){for(i&&=!!(t.subtreeFlags&10256)||!1,t=t.child;t!==null;){var a=e,o=t,s=n,c=r,l=o.flags;switch(o.tag){case 0:case 11:case 15:fy(a,o,s,c,i),v1(8,o);break;case 23:break;case 22:var u=o.stateNode;o.memoizedState===null?(u._visibility|=2,fy(a,o,s,c,i)):u._visibility&2?fy(a,o,s,c,i):py(a,o),i&&l&2048&&cy(o.alternate,o);break;case 24:fy(a,o,s,c,i),i&&l&2048&&ly(o.alternate,o);break;default:fy(a,o,s,c,i)}t=t.sibling}}function py(e,t){if(t.subtreeFlags&10256)for(t=t.child;t!==null;){var n=e,r=t,i=r.flags;switch(r.tag){case 22:py(n,r),i&2048&&cy(r.alternate,r);break;case 24:py(n,r),i&2048&&ly(r.alternate,r);break;default:py(n,r)}t=t.sibling}}var my=8192;function hy(e,t,n){if(e.subtreeFlags&my)for(e=e.child;e!==null;)gy(e,t,n),e=e.sibling}function gy(e,t,n){switch(e.tag){case 26:hy(e,t,n),e.flags&my&&(e.memoizedState===null?(e=e.stateNode,(t&335544128)===t&&s5(n,e)):c5(n,Ev,e.memoizedState,e.memoizedProps));break;case 5:hy(e,t,n),e.flags&my&&(e=e.stateNode,(t&335544128)===t&&s5(n,e));break;case 3:case 4:var r=Ev;Ev=fx(e.stateNode.containerInfo),hy(e,t,n),Ev=r;break;case 22:e.memoizedState===null&&((r=e.alternate)!==null&&r.memoizedState!==null?(r=my,my=16777216,hy(e,t,n),my=r):hy(e,t,n));break;case 30:if((e.flags&my)!==0&&(r=e.memoizedProps.name)!=null&&r!==`auto`){var i=e.stateNode;i.paired=null,u0===null&&(u0=new Map),u0.set(r,i)}hy(e,t,n);break;default:hy(e,t,n)}}function _y(e){var t=e.alternate;if(t!==null&&(e=t.child)!==null){t.child=null;do t=e.sibling,e.sibling=null,e=t;while(e!==null)}}function vy(e){var t=e.deletions;if(e.flags&16){if(t!==null)for(var n=0;n<t.length;n++){var r=t[n];av=r,xy(r,e)}_y(e)}if(e.subtreeFlags&10256)for(e=e.child;e!==null;)yy(e),e=e.sibling}function yy(e){switch(e.tag){case 0:case 11:case 15:vy(e),e.flags&2048&&y1(9,e,e.return);break;case 3:case 12:vy(e);break;case 22:var t=e.stateNode;e.memoizedState!==null&&t._visibility&2&&(e.return===null||e.return.tag!==13)?(t._visibility&=-3,by(e)):vy(e);break;default:vy(e)}}function by(e){var t=e.deletions;if(e.flags&16){if(t!==null)for(var n=0;n<t.length;n++){var r=t[n];av=r,xy(r,e)}_y(e)}for(e=e.child;e!==null;){switch((t=e).tag){case 0:case 11:case 15:y1(8,t,t.return),by(t);break;case 22:(n=t.stateNode)._visibility&2&&(n._visibility&=-3,by(t));break;default:by(t)}e=e.sibling}}function xy(e,t){for(;av!==null;){var n=av;switch(n.tag){case 0:case 11:case 15:y1(8,n,t);break;case 23:case 22:if(n.memoizedState!==null&&n.memoizedState.cachePool!==null){var r=n.memoizedState.cachePool.pool;r!=null&&r.refCount++}break;case 24:od(n.memoizedState.cache)}if((r=n.child)!==null)r.return=n,av=r;else for(n=e;av!==null;){r=av;var i=r.sibling,a=r.return;if(gv(r),r===n){av=null;break}if(i!==null){i.return=a,av=i;break}av=a}}}var Sy={getCacheForType:function(e){var t=Tu(id),n=t.data.get(e);return n===void 0&&(n=e(),t.data.set(e,n)),n},cacheSignal:function(){return Tu(id).controller.signal}},Cy=typeof WeakMap==`function`?WeakMap:Map,K=0,q=null,J=null,Y=0,X=0,wy=null,Ty=!1,Ey=!1,e2=!1,t2=0,n2=0,r2=0,i2=0,a2=0,o2=0,s2=0,c2=null,l2=null,u2=!1,d2=0,f2=0,p2=1/0,m2=null,h2=null,g2=0,_2=null,v2=null,y2=0,b2=0,x2=null,S2=null,C2=null,w2=null,T2=null,E2=0,e4=null;function t4(){return K&2&&Y!==0?Y&-Y:k.T===null?Sn():t6()}function n4(){if(o2===0){if(!(Y&536870912)||R){var e=sn;!((sn<<=1)&3932160)&&(sn=262144),o2=e}else o2=536870912}return(e=ep.current)!==null&&(e.flags|=32),o2}function r4(e,t){if(t!=null){var n=e.stateNode,r=n.ref;r===null&&(r=n.ref=e8(gc(e.memoizedProps,n))),w2===null&&(w2=[]),w2.push(t.bind(null,r))}}function i4(e,t,n){(e===q&&(X===2||X===9)||e.cancelPendingCommit!==null)&&(d4(e,0),c4(e,Y,o2,!1)),gn(e,n),K&2&&e===q||(e===q&&(!(K&2)&&(i2|=n),n2===4&&c4(e,Y,o2,!1)),x3(e))}function a4(e,t,n){if(K&6)throw Error(i(327));var r=!n&&!(t&127)&&(t&e.expiredLanes)===0||dn(e,t),a=r?y4(e,t):_4(e,t,!0),o=r;do{if(a===0){Ey&&!r&&c4(e,t,0,!1);break}if(n=e.current.alternate,o&&!s4(n))a=_4(e,t,!1),o=!1;else{if(a===2){if(o=t,e.errorRecoveryDisabledLanes&o)var s=0;else s=e.pendingLanes&-536870913,s=s===0?s&536870912?536870912:0:s;if(s!==0){t=s;e:{var c=e;a=c2;var l=c.current.memoizedState.isDehydrated;if(l&&(d4(c,s).flags|=256),(s=_4(c,s,!1))!==2&&s!==6){if(e2&&!l){c.errorRecoveryDisabledLanes|=o,i2|=o,a=4;break e}o=l2,l2=a,o!==null&&(l2===null?l2=o:l2.push.apply(l2,o))}a=s}if(o=!1,a!==2)continue}}if(a===1){d4(e,0),c4(e,t,0,!0);break}e:{switch(r=e,o=a){case 0:case 1:throw Error(i(345));case 4:if((t&4194048)!==t&&(t&62914560)!==t)break;case 6:c4(r,t,o2,!Ty);break e;case 2:l2=null;break;case 3:case 5:break;default:throw Error(i(329))}if((t&62914560)===t&&(a=d2+300-vt(),10<a)){if(c4(r,t,o2,!Ty),un(r,0,!0)!==0)break e;y2=t,r.timeoutHandle=lb(o4.bind(null,r,n,l2,m2,u2,t,o2,i2,s2,Ty,o,`Throttled`,-0,0),a);break e}o4(r,n,l2,m2,u2,t,o2,i2,s2,Ty,o,null,-0,0)}break}}while(1);x3(e)}function o4(e,t,n,r,i,a,o,s,c,l,u,d,f,p){e.timeoutHandle=-1;var m=t.subtreeFlags,h=(a&335544064)===a;d=null,(h||m&8192||(m&16785408)==16785408)&&(d={stylesheets:null,count:0,imgCount:0,imgBytes:0,suspenseyImages:[],waitingForImages:!0,waitingForViewTransition:!1,unsuspend:_i},u0=null,gy(t,a,d),h&&(m=d,h=e.containerInfo,(h=(h.nodeType===9?h:h.ownerDocument).__reactViewTransition)!=null&&(m.count++,m.waitingForViewTransition=!0,m=f5.bind(m),h.finished.then(m,m))),m=(a&62914560)===a?d2-vt():(a&4194048)===a?f2-vt():0,(m=u5(d,m))!==null)?(y2=a,e.cancelPendingCommit=m(E4.bind(null,e,t,a,n,r,i,o,s,c,l,u,d,null,f,p)),c4(e,a,o,!l)):E4(e,t,a,n,r,i,o,s,c,l,u,d)}function s4(e){for(var t=e;;){var n=t.tag;if((n===0||n===11||n===15)&&t.flags&16384&&(n=t.updateQueue)!==null&&(n=n.stores)!==null)for(var r=0;r<n.length;r++){var i=n[r],a=i.getSnapshot;i=i.value;try{if(!ps(a(),i))return!1}catch{return!1}}if(n=t.child,t.subtreeFlags&16384&&n!==null)n.return=t,t=n;else{if(t===e)break;for(;t.sibling===null;){if(t.return===null||t.return===e)return!0;t=t.return}t.sibling.return=t.return,t=t.sibling}}return!0}function c4(e,t,n,r){t=fn(e,t),t&=~a2,t&=~i2,e.suspendedLanes|=t,e.pingedLanes&=~t,r&&(e.warmLanes|=t),r=e.expirationTimes;for(var i=t;0<i;){var a=31-rn(i),o=1<<a;r[a]=-1,i&=~o}n!==0&&vn(e,n,t)}function l4(){return K&6?!0:(S3(0,!1),!1)}function u4(){if(J!==null){if(X===0)var e=J.return;else e=J,_u=gu=null,tm(e),tf=null,nf=0,e=J;for(;e!==null;)_1(e.alternate,e),e=e.return;J=null}}function d4(e,t){var n=e.timeoutHandle;return n!==-1&&(e.timeoutHandle=-1,ub(n)),(n=e.cancelPendingCommit)!==null&&(e.cancelPendingCommit=null,n()),y2=0,u4(),q=e,J=n=ol(e.current,null),Y=t,X=0,wy=null,Ty=!1,Ey=dn(e,t),e2=!1,s2=o2=a2=i2=r2=n2=0,l2=c2=null,u2=!1,t2=fn(e,t),Cc(),n}function f4(e,t){H=null,k.H=ug,t===xd||t===z?(t=V(),X=3):t===Sd?(t=V(),X=4):X=t===t_?8:typeof t==`object`&&t&&typeof t.then==`function`?6:1,wy=t,J===null&&(n2=1,Sg(e,ml(t,e.current)))}function p4(){var e=ep.current;return e===null?!0:(Y&4194048)===Y?tp===null:(Y&62914560)===Y||Y&536870912?e===tp:!1}function m4(){var e=k.H;return k.H=ug,e===null?ug:e}function h4(){var e=k.A;return k.A=Sy,e}function g4(){n2=4,Ty||(Y&4194048)!==Y&&ep.current!==null||(Ey=!0),!(r2&0x7ffffff)&&!(i2&0x7ffffff)||q===null||c4(q,Y,o2,!1)}function _4(e,t,n){var r=K;K|=2;var i=m4(),a=h4();(q!==e||Y!==t)&&(m2=null,d4(e,t)),t=!1;var o=n2;e:do try{if(X!==0&&J!==null){var s=J,c=wy;switch(X){case 8:u4(),o=6;break e;case 3:case 2:case 9:case 6:ep.current===null&&(t=!0);var l=X;if(X=0,wy=null,C4(e,s,c,l),n&&Ey){o=0;break e}break;default:l=X,X=0,wy=null,C4(e,s,c,l)}}v4(),o=n2;break}catch(t){f4(e,t)}while(1);return t&&e.shellSuspendCounter++,_u=gu=null,K=r,k.H=i,k.A=a,J===null&&(q=null,Y=0,Cc()),o}function v4(){for(;J!==null;)x4(J)}function y4(e,t){var n=K;K|=2;var r=m4(),a=h4();q!==e||Y!==t?(m2=null,p2=vt()+500,d4(e,t)):Ey=dn(e,t);e:do try{if(X!==0&&J!==null){t=J;var o=wy;t:switch(X){case 1:X=0,wy=null,C4(e,t,o,1);break;case 2:case 9:if(Cd(o)){X=0,wy=null,S4(t);break}t=function(){X!==2&&X!==9||q!==e||(X=7),x3(e)},o.then(t,t);break e;case 3:X=7;break e;case 4:X=5;break e;case 7:Cd(o)?(X=0,wy=null,S4(t)):(X=0,wy=null,C4(e,t,o,7));break;case 5:var s=null;switch(J.tag){case 26:s=J.memoizedState;case 5:case 27:var c=J;if(s?a5(s):c.stateNode.complete){X=0,wy=null;var l=c.sibling;if(l!==null)J=l;else{var u=c.return;u===null?J=null:(J=u,w4(u))}break t}}X=0,wy=null,C4(e,t,o,5);break;case 6:X=0,wy=null,C4(e,t,o,6);break;case 8:u4(),n2=6;break e;default:throw Error(i(462))}}b4();break}catch(t){f4(e,t)}while(1);return _u=gu=null,k.H=r,k.A=a,K=n,J===null?(q=null,Y=0,Cc(),n2):0}function b4(){for(;J!==null&&!gt();)x4(J)}function x4(e){var t=c1(e.alternate,e,t2);e.memoizedProps=e.pendingProps,t===null?w4(e):J=t}function S4(e){var t=e,n=t.alternate;switch(t.tag){case 15:case 0:t=h_(n,t,t.pendingProps,t.type,void 0,Y);break;case 11:t=h_(n,t,t.pendingProps,t.type.render,t.ref,Y);break;case 5:tm(t);var r=t;r===nu&&(R?(uu(r),r.tag===5&&r.stateNode!=null&&(ru=r.stateNode)):(uu(r),R=!0));default:_1(n,t),t=J=sl(t,t2),t=c1(n,t,t2)}e.memoizedProps=e.pendingProps,t===null?w4(e):J=t}function C4(e,t,n,r){_u=gu=null,tm(t),tf=null,nf=0;var i=t.return;try{if(e_(e,i,t,n,Y)){n2=1,Sg(e,ml(n,e.current)),J=null;return}}catch(t){if(i!==null)throw J=i,t;n2=1,Sg(e,ml(n,e.current)),J=null;return}t.flags&32768?(R||r===1?e=!0:Ey||Y&536870912?e=!1:(Ty=e=!0,(r===2||r===9||r===3||r===6)&&(r=ep.current)!==null&&r.tag===13&&(r.flags|=16384)),T4(t,e)):w4(t)}function w4(e){var t=e;do{if(t.flags&32768){T4(t,Ty);return}e=t.return;var n=h1(t.alternate,t,t2);if(n!==null){J=n;return}if((t=t.sibling)!==null){J=t;return}J=t=e}while(t!==null);n2===0&&(n2=5)}function T4(e,t){do{var n=g1(e.alternate,e);if(n!==null){n.flags&=32767,J=n;return}if((n=e.return)!==null&&(n.flags|=32768,n.subtreeFlags=0,n.deletions=null),!t&&(e=e.sibling)!==null){J=e;return}J=e=n}while(e!==null);n2=6,J=null}function E4(e,t,n,r,a,o,s,c,l,u,d,f){e.cancelPendingCommit=null;do s3();while(g2!==0);if(K&6)throw Error(i(327));if(t!==null){if(t===e.current)throw Error(i(177));e===q&&(J=q=null,Y=0),v2=t,_2=e,y2=n,x2=a,S2=r,e3(e,t,n,s,c,l,f)}}function e3(e,t,n,r,i,a,o){var s=t.lanes|t.childLanes;if(b2=s,s|=Sc,_n(e,n,s,r,i,a),w2=null,(n&335544064)===n?(T2=function(e){var t=e.transitionTypes;return e.transitionTypes=null,t}(e),r=10262):(T2=null,r=10256),(t.subtreeFlags&r)!==0||(t.flags&r)!==0?(e.callbackNode=null,e.callbackPriority=0,function(e,t){return mt(e,t)}(St,function(){return c3(),null})):(e.callbackNode=null,e.callbackPriority=0),l0=!1,r=!!(t.flags&13878),t.subtreeFlags&13878||r){r=k.T,k.T=null,i=A.p,A.p=2,a=K,K|=4;try{uv(e,t,n)}finally{K=a,A.p=i,k.T=r}}g2=1,l0?C2=Tb(o,e.containerInfo,T2,r3,i3,n3,a3,c3,t3,null,null):(r3(),i3(),a3())}function t3(e){g2!==0&&(0,_2.onRecoverableError)(e,{componentStack:null})}function n3(){g2===3&&(g2=0,iy(v2,_2),g2=4)}function r3(){if(g2===1){g2=0;var e=_2,t=v2,n=y2,r=!!(t.flags&13878);if(t.subtreeFlags&13878||r){r=k.T,k.T=null;var i=A.p;A.p=2;var a=K;K|=4;try{sv=cv=!1,ey(t,e,n),n=nb;var o=ys(e.containerInfo),s=n.focusedElem,c=n.selectionRange;if(o!==s&&s&&s.ownerDocument&&vs(s.ownerDocument.documentElement,s)){if(c!==null&&bs(s)){var l=c.start,u=c.end;if(u===void 0&&(u=l),`selectionStart`in s)s.selectionStart=l,s.selectionEnd=Math.min(u,s.value.length);else{var d=s.ownerDocument||document,f=d&&d.defaultView||window;if(f.getSelection){var p=f.getSelection(),m=s.textContent.length,h=Math.min(c.start,m),g=c.end===void 0?h:Math.min(c.end,m);!p.extend&&h>g&&(o=g,g=h,h=o);var _=_s(s,h),v=_s(s,g);if(_&&v&&(p.rangeCount!==1||p.anchorNode!==_.node||p.anchorOffset!==_.offset||p.focusNode!==v.node||p.focusOffset!==v.offset)){var y=d.createRange();y.setStart(_.node,_.offset),p.removeAllRanges(),h>g?(p.addRange(y),p.extend(v.node,v.offset)):(y.setEnd(v.node,v.offset),p.addRange(y))}}}}for(d=[],p=s;p=p.parentNode;)p.nodeType===1&&d.push({element:p,left:p.scrollLeft,top:p.scrollTop});for(typeof s.focus==`function`&&s.focus(),s=0;s<d.length;s++){var b=d[s];b.element.scrollLeft=b.left,b.element.scrollTop=b.top}}T5=!!tb,nb=tb=null}finally{K=a,A.p=i,k.T=r}}e.current=t,g2=2}}function i3(){if(g2===2){g2=0;var e=_2,t=v2,n=!!(t.flags&8772);if(t.subtreeFlags&8772||n){n=k.T,k.T=null;var r=A.p;A.p=2;var i=K;K|=4;try{fv(e,t.alternate,t)}finally{K=i,A.p=r,k.T=n}}g2=3}}function a3(){if(g2===4||g2===3){g2=0;var e=C2;C2=null,_t();var t=_2,n=v2,r=y2,i=S2,a=(r&335544064)===r?10262:10256;if((n.subtreeFlags&a)!==0||(n.flags&a)!==0?g2=5:(g2=0,v2=_2=null,o3(t,t.pendingLanes)),(a=t.pendingLanes)===0&&(h2=null),xn(r),n=n.stateNode,tn&&typeof tn.onCommitFiberRoot==`function`)try{tn.onCommitFiberRoot(en,n,void 0,(n.current.flags&128)==128)}catch{}if(i!==null){n=k.T,a=A.p,A.p=2,k.T=null;try{for(var o=t.onRecoverableError,s=0;s<i.length;s++){var c=i[s];o(c.value,{componentStack:c.stack})}}finally{k.T=n,A.p=a}}if(i=w2,o=T2,T2=null,i!==null&&(w2=null,o===null&&(o=[]),e!==null))for(c=0;c<i.length;c++)(n=(0,i[c])(o))!==void 0&&e.finished.finally(n);y2&3&&s3(),x3(t),a=t.pendingLanes,r&261930&&a&42?t===e4?E2++:(E2=0,e4=t):(E2=0,e4=null),S3(0,!1)}}function o3(e,t){(e.pooledCacheLanes&=t)===0&&(t=e.pooledCache)!=null&&(e.pooledCache=null,od(t))}function s3(){return C2!==null&&(C2.skipTransition(),C2=null),r3(),i3(),a3(),c3()}function c3(){if(g2!==5)return!1;var e=_2,t=b2;b2=0;var n=xn(y2),r=k.T,a=A.p;try{A.p=32>n?32:n,k.T=null,n=x2,x2=null;var o=_2,s=y2;if(g2=0,v2=_2=null,y2=0,K&6)throw Error(i(331));var c=K;if(K|=4,yy(o.current),dy(o,o.current,s,n),K=c,S3(0,!1),tn&&typeof tn.onPostCommitFiberRoot==`function`)try{tn.onPostCommitFiberRoot(en,o)}catch{}return!0}finally{A.p=a,k.T=r,o3(e,t)}}function l3(e,t,n){t=ml(n,t),t=wg(e.stateNode,t,2),(e=mf(e,t,2))!==null&&(gn(e,2),x3(e))}function Z(e,t,n){if(e.tag===3)l3(e,e,n);else for(;t!==null;){if(t.tag===3){l3(t,e,n);break}if(t.tag===1){var r=t.stateNode;if(typeof t.type.getDerivedStateFromError==`function`||typeof r.componentDidCatch==`function`&&(h2===null||!h2.has(r))){e=ml(n,e),n=Tg(2),(r=mf(t,n,2))!==null&&(Eg(n,r,t,e),gn(r,2),x3(r));break}}t=t.return}}function u3(e,t,n){var r=e.pingCache;if(r===null){r=e.pingCache=new Cy;var i=new Set;r.set(t,i)}else(i=r.get(t))===void 0&&(i=new Set,r.set(t,i));i.has(n)||(e2=!0,i.add(n),e=d3.bind(null,e,t,n),t.then(e,e))}function d3(e,t,n){var r=e.pingCache;r!==null&&r.delete(t),e.pingedLanes|=e.suspendedLanes&n,e.warmLanes&=~n,q===e&&(Y&n)===n&&(n2===4||n2===3&&(Y&62914560)===Y&&300>vt()-d2?K&2?a2|=n:d4(e,0):a2|=n,s2===Y&&(s2=0)),x3(e)}function f3(e,t){t===0&&(t=mn()),(e=Ec(e,t))!==null&&(gn(e,t),x3(e))}function p3(e){var t=e.memoizedState,n=0;t!==null&&(n=t.retryLane),f3(e,n)}function m3(e,t){var n=0;switch(e.tag){case 31:case 13:var r=e.stateNode,a=e.memoizedState;a!==null&&(n=a.retryLane);break;case 19:r=e.stateNode;break;case 22:r=e.stateNode._retryCache;break;default:throw Error(i(314))}r!==null&&r.delete(t),f3(e,n)}var h3=null,g3=null,_3=!1,v3=!1,y3=!1,b3=0;function x3(e){e!==g3&&e.next===null&&(g3===null?h3=g3=e:g3=g3.next=e),v3=!0,_3||(_3=!0,pb(function(){K&6?mt(bt,C3):w3()}))}function S3(e,t){if(!y3&&v3){y3=!0;do for(var n=!1,r=h3;r!==null;){if(!t){if(e!==0){var i=r.pendingLanes;if(i===0)var a=0;else{var o=r.suspendedLanes,s=r.pingedLanes;a=(1<<31-rn(42|e)+1)-1,a&=i&~(o&~s),a=a&0xc000095?a&0xc000095|1:a?a|2:0}a!==0&&(n=!0,e6(r,a))}else a=Y,!((a=un(r,r===q?a:0,r.cancelPendingCommit!==null||r.timeoutHandle!==-1))&3)||dn(r,a)||(n=!0,e6(r,a))}r=r.next}while(n);y3=!1}}function C3(){w3()}function w3(){v3=_3=!1;var e=0;b3!==0&&function(){var e=window.event;return e&&e.type===`popstate`?e!==cb&&(cb=e,!0):(cb=null,!1)}()&&(e=b3);for(var t=vt(),n=null,r=h3;r!==null;){var i=r.next,a=T3(r,t);a===0?(r.next=null,n===null?h3=i:n.next=i,i===null&&(g3=n)):(n=r,(e!==0||a&3)&&(v3=!0)),r=i}g2!==0&&g2!==5||S3(e,!1),b3!==0&&(b3=0)}function T3(e,t){for(var n=e.suspendedLanes,r=e.pingedLanes,i=e.expirationTimes,a=e.pendingLanes&-62914561;0<a;){var o=31-rn(a),s=1<<o,c=i[o];c===-1?((s&n)===0||(s&r)!==0)&&(i[o]=pn(s,t)):c<=t&&(e.expiredLanes|=s),a&=~s}if(t=q,n=Y,n=un(e,e===t?n:0,e.cancelPendingCommit!==null||e.timeoutHandle!==-1),r=e.callbackNode,n===0||e===t&&(X===2||X===9)||e.cancelPendingCommit!==null)return r!==null&&r!==null&&ht(r),e.callbackNode=null,e.callbackPriority=0;if(!(n&3)||dn(e,n)){if((t=n&-n)===e.callbackPriority)return t;switch(r!==null&&ht(r),xn(n)){case 2:case 8:n=xt;break;case 32:n=St;break;case 268435456:n=wt;break;default:n=St}return r=E3.bind(null,e),n=mt(n,r),e.callbackPriority=t,e.callbackNode=n,t}return r!==null&&r!==null&&ht(r),e.callbackPriority=2,e.callbackNode=null,2}function E3(e,t){if(g2!==0&&g2!==5)return e.callbackNode=null,e.callbackPriority=0,null;var n=e.callbackNode;if(s3()&&e.callbackNode!==n)return null;var r=Y;return(r=un(e,e===q?r:0,e.cancelPendingCommit!==null||e.timeoutHandle!==-1))===0?null:(a4(e,r,t),T3(e,vt()),e.callbackNode!=null&&e.callbackNode===n?E3.bind(null,e):null)}function e6(e,t){if(s3())return null;a4(e,t,!0)}function t6(){if(b3===0){var e=dd;e===0&&(e=on,!((on<<=1)&261888)&&(on=256)),b3=e}return b3}function n6(e){return e==null||typeof e==`symbol`||typeof e==`boolean`?null:typeof e==`function`?e:gi(e)}function r6(e,t,n,r,i){if(t===`submit`&&n&&n.stateNode===i){var a=n6((i[En]||null).action),o=r.submitter;o&&(t=(t=o[En]||null)?n6(t.formAction):o.getAttribute(`formAction`))!==null&&(a=t,o=null);var s=new da(`action`,`action`,null,r,i);e.push({event:s,listeners:[{instance:null,listener:function(){if(r.defaultPrevented){if(b3!==0){var e=new FormData(i,o);wh(n,{pending:!0,data:e,method:i.method,action:a},null,e)}}else typeof a==`function`&&(s.preventDefault(),e=new FormData(i,o),wh(n,{pending:!0,data:e,method:i.method,action:a},a,e))},currentTarget:i}]})}}for(var i6=0;i6<pc.length;i6++){var a6=pc[i6];mc(a6.toLowerCase(),`on`+(a6[0].toUpperCase()+a6.slice(1)))}mc(ac,`onAnimationEnd`),mc(oc,`onAnimationIteration`),mc(sc,`onAnimationStart`),mc(`dblclick`,`onDoubleClick`),mc(`focusin`,`onFocus`),mc(`focusout`,`onBlur`),mc(cc,`onTransitionRun`),mc(lc,`onTransitionStart`),mc(uc,`onTransitionCancel`),mc(dc,`onTransitionEnd`),gr(`onMouseEnter`,[`mouseout`,`mouseover`]),gr(`onMouseLeave`,[`mouseout`,`mouseover`]),gr(`onPointerEnter`,[`pointerout`,`pointerover`]),gr(`onPointerLeave`,[`pointerout`,`pointerover`]),hr(`onChange`,`change click focusin focusout input keydown keyup selectionchange`.split(` `)),hr(`onSelect`,`focusout contextmenu dragend focusin keydown keyup mousedown mouseup selectionchange`.split(` `)),hr(`onBeforeInput`,[`compositionend`,`keypress`,`textInput`,`paste`]),hr(`onCompositionEnd`,`compositionend focusout keydown keypress keyup mousedown`.split(` `)),hr(`onCompositionStart`,`compositionstart focusout keydown keypress keyup mousedown`.split(` `)),hr(`onCompositionUpdate`,`compositionupdate focusout keydown keypress keyup mousedown`.split(` `));var o6=`abort canplay canplaythrough durationchange emptied encrypted ended error loadeddata loadedmetadata loadstart pause play playing progress ratechange resize seeked seeking stalled suspend timeupdate volumechange waiting`.split(` `),s6=new Set(`beforetoggle cancel close invalid load scroll scrollend toggle`.split(` `).concat(o6));function c6(e,t){t=!!(t&4);for(var n=0;n<e.length;n++){var r=e[n],i=r.event;r=r.listeners;e:{var a=void 0;if(t)for(var o=r.length-1;0<=o;o--){var s=r[o],c=s.instance,l=s.currentTarget;if(s=s.listener,c!==a&&i.isPropagationStopped())break e;a=s,i.currentTarget=l;try{a(i)}catch(e){yc(e)}i.currentTarget=null,a=c}else for(o=0;o<r.length;o++){if(s=r[o],c=s.instance,l=s.currentTarget,s=s.listener,c!==a&&i.isPropagationStopped())break e;a=s,i.currentTarget=l;try{a(i)}catch(e){yc(e)}i.currentTarget=null,a=c}}}}function Q(e,t){var n=t[tr];n===void 0&&(n=t[tr]=new Set);var r=e+`__bubble`;n.has(r)||(f6(t,e,2,!1),n.add(r))}function l6(e,t,n){var r=0;t&&(r|=4),f6(n,e,r,t)}var u6=`_reactListening`+Math.random().toString(36).slice(2);function d6(e){if(!e[u6]){e[u6]=!0,pr.forEach(function(t){t!==`selectionchange`&&(s6.has(t)||l6(t,!1,e),l6(t,!0,e))});var t=e.nodeType===9?e:e.ownerDocument;t===null||t[u6]||(t[u6]=!0,l6(`selectionchange`,!1,t))}}function f6(e,t,n,r){switch(a7(t)){case 2:var i=E5;break;case 8:i=e7;break;default:i=t7}n=i.bind(null,t,n,e),i=void 0,!ea||t!==`touchstart`&&t!==`touchmove`&&t!==`wheel`||(i=!0),r?i===void 0?e.addEventListener(t,n,!0):e.addEventListener(t,n,{capture:!0,passive:i}):i===void 0?e.addEventListener(t,n,!1):e.addEventListener(t,n,{passive:i})}function p6(e,t,n,r,i){var o=r;if(!(t&1)&&!(t&2)&&r!==null)e:for(;;){if(r===null)return;var s=r.tag;if(s===3||s===4){var c=r.stateNode.containerInfo;if(c===i)break;if(s===4)for(s=r.return;s!==null;){var l=s.tag;if((l===3||l===4)&&s.stateNode.containerInfo===i)return;s=s.return}for(;c!==null;){if((s=P(c))===null)return;if((l=s.tag)===5||l===6||l===26||l===27){r=o=s;continue e}c=c.parentNode}}r=r.return}wi(function(){var r=o,i=yi(n),s=[];e:{var c=fc.get(e);if(c!==void 0){var l=da,u=e;switch(e){case`keypress`:if(oa(n)===0)break e;case`keydown`:case`keyup`:l=no;break;case`focusin`:u=`focus`,l=ba;break;case`focusout`:u=`blur`,l=ba;break;case`beforeblur`:case`afterblur`:l=ba;break;case`click`:if(n.button===2)break e;case`auxclick`:case`dblclick`:case`mousedown`:case`mousemove`:case`mouseup`:case`mouseout`:case`mouseover`:case`contextmenu`:l=va;break;case`drag`:case`dragend`:case`dragenter`:case`dragexit`:case`dragleave`:case`dragover`:case`dragstart`:case`drop`:l=ya;break;case`touchcancel`:case`touchend`:case`touchmove`:case`touchstart`:l=ao;break;case ac:case oc:case sc:l=xa;break;case dc:l=oo;break;case`scroll`:case`scrollend`:l=pa;break;case`wheel`:l=so;break;case`copy`:case`cut`:case`paste`:l=Sa;break;case`gotpointercapture`:case`lostpointercapture`:case`pointercancel`:case`pointerdown`:case`pointermove`:case`pointerout`:case`pointerover`:case`pointerup`:l=ro;break;case`submit`:l=io;break;case`toggle`:case`beforetoggle`:l=co}var d=!!(t&4),f=!d&&(e===`scroll`||e===`scrollend`),p=d?c===null?null:c+`Capture`:c;d=[];for(var m=r,h;m!==null;){var g=m;if(h=g.stateNode,(g=g.tag)!==5&&g!==26&&g!==27||h===null||p===null||(g=Ti(m,p))!=null&&d.push(m6(m,g,h)),f)break;m=m.return}0<d.length&&(c=new l(c,u,null,n,i),s.push({event:c,listeners:d}))}}if(!(t&7)){e:{if(l=e===`mouseover`||e===`pointerover`,c=e===`mouseout`||e===`pointerout`,l&&n!==vi&&(u=n.relatedTarget||n.fromElement)&&(P(u)||u[er]))break e;(c||l)&&(u=i.window===i?i:(l=i.ownerDocument)?l.defaultView||l.parentWindow:window,c?(l=n.relatedTarget||n.toElement,c=r,(l=l?P(l):null)!==null&&(f=a(l),d=l.tag,l!==f||d!==5&&d!==27&&d!==6)&&(l=null)):(c=null,l=r),c!==l&&(d=va,g=`onMouseLeave`,p=`onMouseEnter`,m=`mouse`,(e===`pointerout`||e===`pointerover`)&&(d=ro,g=`onPointerLeave`,p=`onPointerEnter`,m=`pointer`),f=c==null?u:lr(c),h=l==null?u:lr(l),u=new d(g,m+`leave`,c,n,i),u.target=f,u.relatedTarget=h,g=null,P(i)===r&&(d=new d(p,m+`enter`,l,n,i),d.target=h,d.relatedTarget=f,g=d),f=g,d=c&&l?C(c,l,g6):null,c!==null&&_6(s,u,c,d,!1),l!==null&&f!==null&&_6(s,f,l,d,!0)))}e:{if(c=r?lr(r):window,(l=c.nodeName&&c.nodeName.toLowerCase())===`select`||l===`input`&&c.type===`file`)var _=ns;else if(Co(c)){if(rs)_=fs;else{_=us;var v=ls}}else!(l=c.nodeName)||l.toLowerCase()!==`input`||c.type!==`checkbox`&&c.type!==`radio`?r&&pi(r.elementType)&&(_=ns):_=ds;if(_&&=_(e,r)){wo(s,_,n,i);break e}v&&v(e,c,r)}switch(v=r?lr(r):window,e){case`focusin`:(Co(v)||v.contentEditable===`true`)&&(Ss=v,Cs=r,ws=null);break;case`focusout`:ws=Cs=Ss=null;break;case`mousedown`:Ts=!0;break;case`contextmenu`:case`mouseup`:case`dragend`:Ts=!1,Es(s,n,i);break;case`selectionchange`:if(xs)break;case`keydown`:case`keyup`:Es(s,n,i)}var y;if(uo)e:{switch(e){case`compositionstart`:var b=`onCompositionStart`;break e;case`compositionend`:b=`onCompositionEnd`;break e;case`compositionupdate`:b=`onCompositionUpdate`;break e}b=void 0}else yo?_o(e,n)&&(b=`onCompositionEnd`):e===`keydown`&&n.keyCode===229&&(b=`onCompositionStart`);b&&(mo&&n.locale!==`ko`&&(yo||b!==`onCompositionStart`?b===`onCompositionEnd`&&yo&&(y=aa()):(na=i,ra=`value`in na?na.value:na.textContent,yo=!0)),v=h6(r,b),0<v.length&&(b=new Ca(b,e,null,n,i),s.push({event:b,listeners:v}),(y||(y=vo(n))!==null)&&(b.data=y))),(y=po?bo(e,n):xo(e,n))&&(b=h6(r,`onBeforeInput`),0<b.length&&(v=new Ca(`onBeforeInput`,`beforeinput`,null,n,i),s.push({event:v,listeners:b}),v.data=y)),r6(s,e,r,n,i)}c6(s,t)})}function m6(e,t,n){return{instance:e,listener:t,currentTarget:n}}function h6(e,t){for(var n=t+`Capture`,r=[];e!==null;){var i=e,a=i.stateNode;if((i=i.tag)!==5&&i!==26&&i!==27||a===null||((i=Ti(e,n))!=null&&r.unshift(m6(e,i,a)),(i=Ti(e,t))!=null&&r.push(m6(e,i,a))),e.tag===3)return r;e=e.return}return[]}function g6(e){if(e===null)return null;do e=e.return;while(e&&e.tag!==5&&e.tag!==27);return e||null}function _6(e,t,n,r,i){for(var a=t._reactName,o=[];n!==null&&n!==r;){var s=n,c=s.alternate,l=s.stateNode;if(s=s.tag,c!==null&&c===r)break;s!==5&&s!==26&&s!==27||l===null||(c=l,i?(l=Ti(n,a))!=null&&o.unshift(m6(n,l,c)):i||(l=Ti(n,a))!=null&&o.push(m6(n,l,c))),n=n.return}o.length!==0&&e.push({event:t,listeners:o})}var v6=/\r\n?/g,y6=/\u0000|\uFFFD/g;function b6(e){return(typeof e==`string`?e:``+e).replace(v6,`
`).replace(y6,``)}function x6(e,t){return t=b6(t),b6(e)===t}function $(e,t,n,r,a,o){switch(n){case`children`:if(typeof r==`string`)t===`body`||t===`textarea`&&r===``||li(e,r);else if(typeof r==`number`||typeof r==`bigint`)t!==`body`&&li(e,``+r);else return;break;case`className`:Cr(e,`class`,r);break;case`tabIndex`:Cr(e,`tabindex`,r);break;case`dir`:case`role`:case`viewBox`:case`width`:case`height`:Cr(e,n,r);break;case`style`:fi(e,r,o);return;case`data`:if(t!==`object`){Cr(e,`data`,r);break}case`src`:case`href`:if(r===``&&(t!==`a`||n!==`href`)||r==null||typeof r==`function`||typeof r==`symbol`||typeof r==`boolean`){e.removeAttribute(n);break}r=gi(r),e.setAttribute(n,r);break;case`action`:case`formAction`:if(typeof r==`function`){e.setAttribute(n,`javascript:throw new Error('A React form was unexpectedly submitted. If you called form.submit() manually, consider using form.requestSubmit() instead. If you\\'re trying to use event.stopPropagation() in a submit event handler, consider also calling event.preventDefault().')`);break}if(typeof o==`function`&&(n===`formAction`?(t!==`input`&&$(e,t,`name`,a.name,a,null),$(e,t,`formEncType`,a.formEncType,a,null),$(e,t,`formMethod`,a.formMethod,a,null),$(e,t,`formTarget`,a.formTarget,a,null)):($(e,t,`encType`,a.encType,a,null),$(e,t,`method`,a.method,a,null),$(e,t,`target`,a.target,a,null))),r==null||typeof r==`symbol`||typeof r==`boolean`){e.removeAttribute(n);break}r=gi(r),e.setAttribute(n,r);break;case`onClick`:r!=null&&(e.onclick=_i);return;case`onScroll`:r!=null&&Q(`scroll`,e);return;case`onScrollEnd`:r!=null&&Q(`scrollend`,e);return;case`dangerouslySetInnerHTML`:if(r!=null){if(typeof r!=`object`||!(`__html`in r))throw Error(i(61));if((n=r.__html)!=null){if(a.children!=null)throw Error(i(60));o?.__html!==n&&(e.innerHTML=n)}}break;case`multiple`:e.multiple=r&&typeof r!=`function`&&typeof r!=`symbol`;break;case`muted`:e.muted=r&&typeof r!=`function`&&typeof r!=`symbol`;break;case`suppressContentEditableWarning`:case`suppressHydrationWarning`:case`defaultValue`:case`defaultChecked`:case`innerHTML`:case`ref`:case`autoFocus`:break;case`xlinkHref`:if(r==null||typeof r==`function`||typeof r==`boolean`||typeof r==`symbol`){e.removeAttribute(`xlink:href`);break}n=gi(r),e.setAttributeNS(`http://www.w3.org/1999/xlink`,`xlink:href`,n);break;case`contentEditable`:case`spellCheck`:case`draggable`:case`value`:case`autoReverse`:case`externalResourcesRequired`:case`focusable`:case`preserveAlpha`:r!=null&&typeof r!=`function`&&typeof r!=`symbol`?e.setAttribute(n,r):e.removeAttribute(n);break;case`inert`:case`allowFullScreen`:case`async`:case`autoPlay`:case`controls`:case`credentialless`:case`default`:case`defer`:case`disabled`:case`disablePictureInPicture`:case`disableRemotePlayback`:case`formNoValidate`:case`hidden`:case`loop`:case`noModule`:case`noValidate`:case`open`:case`playsInline`:case`readOnly`:case`required`:case`reversed`:case`scoped`:case`seamless`:case`itemScope`:r&&typeof r!=`function`&&typeof r!=`symbol`?e.setAttribute(n,``):e.removeAttribute(n);break;case`capture`:case`download`:!0===r?e.setAttribute(n,``):!1!==r&&r!=null&&typeof r!=`function`&&typeof r!=`symbol`?e.setAttribute(n,r):e.removeAttribute(n);break;case`cols`:case`rows`:case`size`:case`span`:r!=null&&typeof r!=`function`&&typeof r!=`symbol`&&!isNaN(r)&&1<=r?e.setAttribute(n,r):e.removeAttribute(n);break;case`rowSpan`:case`start`:r==null||typeof r==`function`||typeof r==`symbol`||isNaN(r)?e.removeAttribute(n):e.setAttribute(n,r);break;case`popover`:Q(`beforetoggle`,e),Q(`toggle`,e),Sr(e,`popover`,r);break;case`xlinkActuate`:wr(e,`http://www.w3.org/1999/xlink`,`xlink:actuate`,r);break;case`xlinkArcrole`:wr(e,`http://www.w3.org/1999/xlink`,`xlink:arcrole`,r);break;case`xlinkRole`:wr(e,`http://www.w3.org/1999/xlink`,`xlink:role`,r);break;case`xlinkShow`:wr(e,`http://www.w3.org/1999/xlink`,`xlink:show`,r);break;case`xlinkTitle`:wr(e,`http://www.w3.org/1999/xlink`,`xlink:title`,r);break;case`xlinkType`:wr(e,`http://www.w3.org/1999/xlink`,`xlink:type`,r);break;case`xmlBase`:wr(e,`http://www.w3.org/XML/1998/namespace`,`xml:base`,r);break;case`xmlLang`:wr(e,`http://www.w3.org/XML/1998/namespace`,`xml:lang`,r);break;case`xmlSpace`:wr(e,`http://www.w3.org/XML/1998/namespace`,`xml:space`,r);break;case`is`:Sr(e,`is`,r);break;case`innerText`:case`textContent`:return;default:if(!(2<n.length)||n[0]!==`o`&&n[0]!==`O`||n[1]!==`n`&&n[1]!==`N`)n=mi.get(n)||n,Sr(e,n,r);else return}F=!0}function S6(e,t,n,r,a,o){switch(n){case`style`:fi(e,r,o);return;case`dangerouslySetInnerHTML`:if(r!=null){if(typeof r!=`object`||!(`__html`in r))throw Error(i(61));if((n=r.__html)!=null){if(a.children!=null)throw Error(i(60));o?.__html!==n&&(e.innerHTML=n)}}break;case`children`:if(typeof r==`string`)li(e,r);else if(typeof r==`number`||typeof r==`bigint`)li(e,``+r);else return;break;case`onScroll`:r!=null&&Q(`scroll`,e);return;case`onScrollEnd`:r!=null&&Q(`scrollend`,e);return;case`onClick`:r!=null&&(e.onclick=_i);return;case`suppressContentEditableWarning`:case`suppressHydrationWarning`:case`innerHTML`:case`ref`:case`innerText`:case`textContent`:return;default:if(!mr.hasOwnProperty(n))e:{if(n[0]===`o`&&n[1]===`n`&&(a=n.endsWith(`Capture`),o=n.slice(2,a?n.length-7:void 0),t=e[En]||null,typeof(t=t==null?null:t[n])==`function`&&e.removeEventListener(o,t,a),typeof r==`function`)){typeof t!=`function`&&t!==null&&(n in e?e[n]=null:e.hasAttribute(n)&&e.removeAttribute(n)),e.addEventListener(o,r,a);break e}F=!0,n in e?e[n]=r:!0===r?e.setAttribute(n,``):Sr(e,n,r)}return}F=!0}function C6(e,t,n){switch(t){case`div`:case`span`:case`svg`:case`path`:case`a`:case`g`:case`p`:case`li`:break;case`img`:Q(`error`,e),Q(`load`,e);var r=!1,a=!1,o;for(o in n)if(n.hasOwnProperty(o)){var s=n[o];if(s!=null)switch(o){case`src`:r=!0;break;case`srcSet`:a=!0;break;case`children`:case`dangerouslySetInnerHTML`:throw Error(i(137,t));default:$(e,t,o,s,n,null)}}a&&$(e,t,`srcSet`,n.srcSet,n,null),r&&$(e,t,`src`,n.src,n,null);return;case`input`:Q(`invalid`,e);var c=o=s=a=null,l=null,u=null;for(r in n)if(n.hasOwnProperty(r)){var d=n[r];if(d!=null)switch(r){case`name`:a=d;break;case`type`:s=d;break;case`checked`:l=d;break;case`defaultChecked`:u=d;break;case`value`:o=d;break;case`defaultValue`:c=d;break;case`children`:case`dangerouslySetInnerHTML`:if(d!=null)throw Error(i(137,t));break;default:$(e,t,r,d,n,null)}}ai(e,o,c,l,u,s,a,!1);return;case`select`:for(a in Q(`invalid`,e),r=s=o=null,n)if(n.hasOwnProperty(a)&&(c=n[a])!=null)switch(a){case`value`:o=c;break;case`defaultValue`:s=c;break;case`multiple`:r=c;default:$(e,t,a,c,n,null)}t=o,n=s,e.multiple=!!r,t==null?n!=null&&oi(e,!!r,n,!0):oi(e,!!r,t,!1);return;case`textarea`:for(s in Q(`invalid`,e),o=a=r=null,n)if(n.hasOwnProperty(s)&&(c=n[s])!=null)switch(s){case`value`:r=c;break;case`defaultValue`:a=c;break;case`children`:o=c;break;case`dangerouslySetInnerHTML`:if(c!=null)throw Error(i(91));break;default:$(e,t,s,c,n,null)}ci(e,r,a,o);return;case`option`:for(l in n)n.hasOwnProperty(l)&&(r=n[l])!=null&&(l===`selected`?e.selected=r&&typeof r!=`function`&&typeof r!=`symbol`:$(e,t,l,r,n,null));return;case`dialog`:Q(`beforetoggle`,e),Q(`toggle`,e),Q(`cancel`,e),Q(`close`,e);break;case`iframe`:case`object`:Q(`load`,e);break;case`video`:case`audio`:for(r=0;r<o6.length;r++)Q(o6[r],e);break;case`image`:Q(`error`,e),Q(`load`,e);break;case`details`:Q(`toggle`,e);break;case`embed`:case`source`:case`link`:Q(`error`,e),Q(`load`,e);case`area`:case`base`:case`br`:case`col`:case`hr`:case`keygen`:case`meta`:case`param`:case`track`:case`wbr`:case`menuitem`:for(u in n)if(n.hasOwnProperty(u)&&(r=n[u])!=null)switch(u){case`children`:case`dangerouslySetInnerHTML`:throw Error(i(137,t));default:$(e,t,u,r,n,null)}return;default:if(pi(t)){for(d in n)n.hasOwnProperty(d)&&(r=n[d])!==void 0&&S6(e,t,d,r,n,void 0);return}}for(c in n)n.hasOwnProperty(c)&&(r=n[c])!=null&&$(e,t,c,r,n,null)}var w6={};function T6(e,t,n,r){switch(t){case`div`:case`span`:case`svg`:case`path`:case`a`:case`g`:case`p`:case`li`:break;case`input`:var a=null,o=null,s=null,c=null,l=null,u=null,d=null;for(m in n){var f=n[m];if(n.hasOwnProperty(m)&&f!=null)switch(m){case`checked`:case`value`:break;case`defaultValue`:l=f;default:r.hasOwnProperty(m)||$(e,t,m,null,r,f)}}for(var p in r){var m=r[p];if(f=n[p],r.hasOwnProperty(p)&&(m!=null||f!=null))switch(p){case`type`:m!==f&&(F=!0),o=m;break;case`name`:m!==f&&(F=!0),a=m;break;case`checked`:m!==f&&(F=!0),u=m;break;case`defaultChecked`:m!==f&&(F=!0),d=m;break;case`value`:m!==f&&(F=!0),s=m;break;case`defaultValue`:m!==f&&(F=!0),c=m;break;case`children`:case`dangerouslySetInnerHTML`:if(m!=null)throw Error(i(137,t));break;default:m!==f&&$(e,t,p,m,r,f)}}ii(e,s,c,l,u,d,o,a);return;case`select`:for(o in m=s=c=p=null,n)if(l=n[o],n.hasOwnProperty(o)&&l!=null)switch(o){case`value`:break;case`multiple`:m=l;default:r.hasOwnProperty(o)||$(e,t,o,null,r,l)}for(a in r)if(o=r[a],l=n[a],r.hasOwnProperty(a)&&(o!=null||l!=null))switch(a){case`value`:o!==l&&(F=!0),p=o;break;case`defaultValue`:o!==l&&(F=!0),c=o;break;case`multiple`:o!==l&&(F=!0),s=o;default:o!==l&&$(e,t,a,o,r,l)}t=c,n=s,r=m,p==null?!!r!=!!n&&(t==null?oi(e,!!n,n?[]:``,!1):oi(e,!!n,t,!0)):oi(e,!!n,p,!1);return;case`textarea`:for(c in m=p=null,n)if(a=n[c],n.hasOwnProperty(c)&&a!=null&&!r.hasOwnProperty(c))switch(c){case`value`:case`children`:break;default:$(e,t,c,null,r,a)}for(s in r)if(a=r[s],o=n[s],r.hasOwnProperty(s)&&(a!=null||o!=null))switch(s){case`value`:a!==o&&(F=!0),p=a;break;case`defaultValue`:a!==o&&(F=!0),m=a;break;case`children`:break;case`dangerouslySetInnerHTML`:if(a!=null)throw Error(i(91));break;default:a!==o&&$(e,t,s,a,r,o)}si(e,p,m);return;case`option`:for(var h in n)p=n[h],n.hasOwnProperty(h)&&p!=null&&!r.hasOwnProperty(h)&&(h===`selected`?e.selected=!1:$(e,t,h,null,r,p));for(l in r)p=r[l],m=n[l],r.hasOwnProperty(l)&&p!==m&&(p!=null||m!=null)&&(l===`selected`?(p!==m&&(F=!0),e.selected=p&&typeof p!=`function`&&typeof p!=`symbol`):$(e,t,l,p,r,m));return;case`img`:case`link`:case`area`:case`base`:case`br`:case`col`:case`embed`:case`hr`:case`keygen`:case`meta`:case`param`:case`source`:case`track`:case`wbr`:case`menuitem`:for(var g in n)p=n[g],n.hasOwnProperty(g)&&p!=null&&!r.hasOwnProperty(g)&&$(e,t,g,null,r,p);for(u in r)if(p=r[u],m=n[u],r.hasOwnProperty(u)&&p!==m&&(p!=null||m!=null))switch(u){case`children`:case`dangerouslySetInnerHTML`:if(p!=null)throw Error(i(137,t));break;default:$(e,t,u,p,r,m)}return;default:if(pi(t)){for(var _ in n)p=n[_],n.hasOwnProperty(_)&&p!==void 0&&!r.hasOwnProperty(_)&&S6(e,t,_,void 0,r,p);for(d in r)p=r[d],m=n[d],!r.hasOwnProperty(d)||p===m||p===void 0&&m===void 0||S6(e,t,d,p,r,m);return}}for(var v in n)p=n[v],n.hasOwnProperty(v)&&p!=null&&!r.hasOwnProperty(v)&&$(e,t,v,null,r,p);for(f in r)p=r[f],m=n[f],!r.hasOwnProperty(f)||p===m||p==null&&m==null||$(e,t,f,p,r,m)}function E6(e){switch(e){case`css`:case`script`:case`font`:case`img`:case`image`:case`input`:case`link`:return!0;default:return!1}}function eb(){if(typeof performance.getEntriesByType==`function`){for(var e=0,t=0,n=performance.getEntriesByType(`resource`),r=0;r<n.length;r++){var i=n[r],a=i.transferSize,o=i.initiatorType,s=i.duration;if(a&&s&&E6(o)){for(o=0,s=i.responseEnd,r+=1;r<n.length;r++){var c=n[r],l=c.startTime;if(l>s)break;var u=c.transferSize,d=c.initiatorType;u&&E6(d)&&(c=c.responseEnd,o+=u*(c<s?1:(s-l)/(c-l)))}if(--r,t+=8*(a+o)/(i.duration/1e3),e++,10<e)break}}if(0<e)return t/e/1e6}return navigator.connection&&typeof(e=navigator.connection.downlink)==`number`?e:5}var tb=null,nb=null;function rb(e){return e.nodeType===9?e:e.ownerDocument}function ib(e){switch(e){case`http://www.w3.org/2000/svg`:return 1;case`http://www.w3.org/1998/Math/MathML`:return 2;default:return 0}}function ab(e,t){if(e===0)switch(t){case`svg`:return 1;case`math`:return 2;default:return 0}return e===1&&t===`foreignObject`?0:e}function ob(e,t,n,r){return n=rb(n).createElement(e),n[Tn]=r,n[En]=t,C6(n,e,t),dr(n),n}function sb(e,t){return e===`textarea`||e===`noscript`||typeof t.children==`string`||typeof t.children==`number`||typeof t.children==`bigint`||typeof t.dangerouslySetInnerHTML==`object`&&t.dangerouslySetInnerHTML!==null&&t.dangerouslySetInnerHTML.__html!=null}var cb=null,lb=typeof setTimeout==`function`?setTimeout:void 0,ub=typeof clearTimeout==`function`?clearTimeout:void 0,db=typeof Promise==`function`?Promise:void 0,fb=typeof requestAnimationFrame==`function`?requestAnimationFrame:lb,pb=typeof queueMicrotask==`function`?queueMicrotask:db===void 0?lb:function(e){return db.resolve(null).then(e).catch(mb)};function mb(e){setTimeout(function(){throw e})}function hb(e){return e===`head`}function gb(e,t){var n=t,r=0;do{var i=n.nextSibling;if(e.removeChild(n),i&&i.nodeType===8){if((n=i.data)===`/$`||n===`/&`){if(r===0){e.removeChild(i),w7(t);return}r--}else if(n===`$`||n===`$?`||n===`$~`||n===`$!`||n===`&`)r++;else if(n===`html`)lx(e.ownerDocument.documentElement);else if(n===`head`){n=e.ownerDocument.head,lx(n);for(var a=n.firstChild;a;){var o=a.nextSibling,s=a.nodeName;a[ar]||s===`SCRIPT`||s===`STYLE`||s===`LINK`&&a.rel.toLowerCase()===`stylesheet`||n.removeChild(a),a=o}}else n===`body`&&lx(e.ownerDocument.body)}n=i}while(n);w7(t)}function _b(e,t){var n=e;e=0;do{var r=n.nextSibling;if(n.nodeType===1?t?(n._stashedDisplay=n.style.display,n.style.display=`none`):(n.style.display=n._stashedDisplay||``,n.getAttribute(`style`)===``&&n.removeAttribute(`style`)):n.nodeType===3&&(t?(n._stashedText=n.nodeValue,n.nodeValue=``):n.nodeValue=n._stashedText||``),r&&r.nodeType===8){if((n=r.data)===`/$`){if(e===0)break;e--}else n!==`$`&&n!==`$?`&&n!==`$~`&&n!==`$!`||e++}n=r}while(n)}function vb(e,t,n){if(t=CSS.escape(t)===t?t:`r-`+btoa(t).replace(/=/g,``),e.style.viewTransitionName=t,n!=null&&(e.style.viewTransitionClass=n),(n=getComputedStyle(e)).display===`inline`){if((t=e.getClientRects()).length===1)var r=1;else for(var i=r=0;i<t.length;i++){var a=t[i];0<a.width&&0<a.height&&r++}r===1&&(e=e.style,e.display=t.length===1?`inline-block`:`block`,e.marginTop=`-`+n.paddingTop,e.marginBottom=`-`+n.paddingBottom)}}function yb(e,t){e=e.style,t=t.style;var n=t==null?null:t.hasOwnProperty(`viewTransitionName`)?t.viewTransitionName:t.hasOwnProperty(`view-transition-name`)?t[`view-transition-name`]:null;e.viewTransitionName=n==null||typeof n==`boolean`?``:(``+n).trim(),n=t==null?null:t.hasOwnProperty(`viewTransitionClass`)?t.viewTransitionClass:t.hasOwnProperty(`view-transition-class`)?t[`view-transition-class`]:null,e.viewTransitionClass=n==null||typeof n==`boolean`?``:(``+n).trim(),e.display===`inline-block`&&(t==null?e.display=e.margin=``:(n=t.display,e.display=n==null||typeof n==`boolean`?``:n,(n=t.margin)==null?(n=t.hasOwnProperty(`marginTop`)?t.marginTop:t[`margin-top`],e.marginTop=n==null||typeof n==`boolean`?``:n,t=t.hasOwnProperty(`marginBottom`)?t.marginBottom:t[`margin-bottom`],e.marginBottom=t==null||typeof t==`boolean`?``:t):e.margin=n))}function bb(e,t,n){return n=n.ownerDocument.defaultView,{rect:e,abs:t.position===`absolute`||t.position===`fixed`,clip:t.clipPath!==`none`||t.overflow!==`visible`||t.filter!==`none`||t.mask!==`none`||t.mask!==`none`||t.borderRadius!==`0px`,view:0<=e.bottom&&0<=e.right&&e.top<=n.innerHeight&&e.left<=n.innerWidth}}function xb(e){return bb(e.getBoundingClientRect(),getComputedStyle(e),e)}function Sb(e){var t=e.getBoundingClientRect();t=new DOMRect(t.x+2e4,t.y+2e4,t.width,t.height);var n=getComputedStyle(e);return bb(t,n,e)}function Cb(e){return e.documentElement.clientHeight}function wb(e){this.addEventListener(`load`,e),this.addEventListener(`error`,e)}function Tb(e,t,n,r,i,a,o,s,c){var l=t.nodeType===9?t:t.ownerDocument;try{var u=l.startViewTransition({update:function(){var t=l.defaultView,n=t.navigation&&t.navigation.transition,o=l.fonts.status;r();var s=[];if(o===`loaded`&&(Cb(l),l.fonts.status===`loading`&&s.push(l.fonts.ready)),o=s.length,e!==null)for(var c=e.suspenseyImages,u=0,d=0;d<c.length;d++){var f=c[d];if(!f.complete){var p=f.getBoundingClientRect();if(0<p.bottom&&0<p.right&&p.top<t.innerHeight&&p.left<t.innerWidth){if((u+=o5(f))>l5){s.length=o;break}f=new Promise(wb.bind(f)),s.push(f)}}}if(0<s.length)return t=Promise.race([Promise.all(s),new Promise(function(e){return setTimeout(e,500)})]).then(i,i),(n?Promise.allSettled([n.finished,t]):t).then(a,a);if(i(),n)return n.finished.then(a,a);a()},types:n});l.__reactViewTransition=u;var d=[];return u.ready.then(function(){for(var e=l.documentElement.getAnimations({subtree:!0}),t=0;t<e.length;t++){var n=e[t],r=n.effect,i=r.pseudoElement;if(i!=null&&i.startsWith(`::view-transition`)){d.push(n),n=r.getKeyframes();for(var a=i=void 0,s=!0,c=0;c<n.length;c++){var u=n[c],f=u.width;if(i===void 0)i=f;else if(i!==f){s=!1;break}if(f=u.height,a===void 0)a=f;else if(a!==f){s=!1;break}delete u.width,delete u.height,u.transform===`none`&&delete u.transform}s&&i!==void 0&&a!==void 0&&(r.setKeyframes(n),(s=getComputedStyle(r.target,r.pseudoElement)).width!==i||s.height!==a)&&(s=n[0],s.width=i,s.height=a,s=n[n.length-1],s.width=i,s.height=a,r.setKeyframes(n))}}o()},function(e){l.__reactViewTransition===u&&(l.__reactViewTransition=null);try{if(typeof e==`object`&&e)switch(e.name){case`InvalidStateError`:(e.message===`View transition was skipped because document visibility state is hidden.`||e.message===`Skipping view transition because document visibility state has become hidden.`||e.message===`Skipping view transition because viewport size changed.`||e.message===`Transition was aborted because of invalid state`)&&(e=null)}e!==null&&c(e)}finally{r(),i(),o()}}),u.finished.finally(function(){for(var e=0;e<d.length;e++)d[e].cancel();l.__reactViewTransition===u&&(l.__reactViewTransition=null),s()}),u}catch{return r(),i(),o(),null}}function Eb(e,t){this._scope=document.documentElement,this._selector=`::view-transition-`+e+`(`+t+`)`}Eb.prototype.animate=function(e,t){return t=typeof t==`number`?{duration:t}:w({},t),t.pseudoElement=this._selector,this._scope.animate(e,t)},Eb.prototype.getAnimations=function(){for(var e=this._scope,t=this._selector,n=e.getAnimations({subtree:!0}),r=[],i=0;i<n.length;i++){var a=n[i].effect;a!==null&&a.target===e&&a.pseudoElement===t&&r.push(n[i])}return r},Eb.prototype.getComputedStyle=function(){return getComputedStyle(this._scope,this._selector)};function e8(e){return{name:e,group:new Eb(`group`,e),imagePair:new Eb(`image-pair`,e),old:new Eb(`old`,e),new:new Eb(`new`,e)}}function t8(e){this._fragmentFiber=e,this._observers=this._eventListeners=null}t8.prototype.addEventListener=function(e,t,n){var r=null,i=null;if(!(n!=null&&typeof n!=`boolean`&&(r=n.signal||null)!==null&&r.aborted)){this._eventListeners===null&&(this._eventListeners=[]);var a=this._eventListeners;if(o8(a,e,t,n)===-1){var o=this,s=t;n!=null&&typeof n!=`boolean`&&!0===n.once&&(s=function(r){o.removeEventListener(e,t,n),typeof t==`function`?t.call(this,r):t.handleEvent(r)}),r!==null&&(i=o.removeEventListener.bind(o,e,t,n),r.addEventListener(`abort`,i,{once:!0}),i=r.removeEventListener.bind(r,`abort`,i)),r=i8(n),a.push({type:e,listener:t,optionsOrUseCapture:n,attachedListener:s,cleanup:i}),d(this._fragmentFiber.child,!1,n8,e,s,r)}this._eventListeners=a}};function n8(e,t,n,r){return g(e).addEventListener(t,n,r),!1}t8.prototype.removeEventListener=function(e,t,n){var r=this._eventListeners;if(r!==null&&(t=o8(r,e,t,n))!==-1){var i=r[t];n=i.attachedListener;var a=i.cleanup;i=i8(i.optionsOrUseCapture),d(this._fragmentFiber.child,!1,r8,e,n,i),r.splice(t,1),a!==null&&a()}};function r8(e,t,n,r){return g(e).removeEventListener(t,n,r),!1}function i8(e){return e!=null&&typeof e!=`boolean`&&(!0===e.once||e.signal instanceof AbortSignal)?{capture:e.capture,passive:e.passive}:e}function a8(e){return e==null?`c=0`:typeof e==`boolean`?`c=`+(e?`1`:`0`):`c=`+(e.capture?`1`:`0`)}function o8(e,t,n,r){if(e.length===0)return-1;r=a8(r);for(var i=0;i<e.length;i++){var a=e[i];if(a.type===t&&a.listener===n&&a8(a.optionsOrUseCapture)===r)return i}return-1}t8.prototype.dispatchEvent=function(e){var t=f(this._fragmentFiber);if(t===null)return!0;t=g(t);var n=this._eventListeners;if(n!==null&&0<n.length||!e.bubbles){var r=t.nodeType===9?t.createComment(``):document.createTextNode(``);if(n)for(var i=0;i<n.length;i++){var a=n[i];r.addEventListener(a.type,a.attachedListener,i8(a.optionsOrUseCapture))}if(t.appendChild(r),e=r.dispatchEvent(e),n)for(i=0;i<n.length;i++)a=n[i],r.removeEventListener(a.type,a.attachedListener,i8(a.optionsOrUseCapture));return t.removeChild(r),e}return t.dispatchEvent(e)},t8.prototype.focus=function(e){d(this._fragmentFiber.child,!0,s8,e,void 0,void 0)};function s8(e,t){return e.tag!==6&&(e=g(e),ox(e,t))}t8.prototype.focusLast=function(e){var t=[];d(this._fragmentFiber.child,!0,c8,t,void 0,void 0);for(var n=t.length-1;0<=n&&!s8(t[n],e);n--);};function c8(e,t){return t.push(e),!1}t8.prototype.blur=function(){var e=f(this._fragmentFiber);e!==null&&(e=g(e),(e=rb(e).activeElement)!==null&&d(this._fragmentFiber.child,!1,l8,e,void 0,void 0))};function l8(e,t){return e.tag===6?!1:(e=g(e))===t||e.contains(t)?(t.blur(),!0):!1}t8.prototype.observeUsing=function(e){this._observers===null&&(this._observers=new Set),this._observers.add(e),d(this._fragmentFiber.child,!1,u8,e,void 0,void 0)};function u8(e,t){return e.tag===6||(e=g(e),t.observe(e)),!1}t8.prototype.unobserveUsing=function(e){var t=this._observers;if(t!==null&&t.has(e)){t.delete(e),d(this._fragmentFiber.child,!1,d8,e,void 0,void 0);for(var n=t=0;n<f8.length;n++){var r=f8[n];r.fragmentInstance===this&&r.observer===e?e.unobserve(r.instance):f8[t++]=r}f8.length=t}};function d8(e,t){return e.tag===6||(e=g(e),t.unobserve(e)),!1}var f8=[],p8=!1;function m8(e,t,n){f8.push({fragmentInstance:e,observer:t,instance:n}),p8||(p8=!0,function(e){fb(function(){fb(function(t){return e(t)})})}(function(){p8=!1;var e=f8;f8=[];for(var t=0;t<e.length;t++){var n=e[t];n.observer.unobserve(n.instance)}}))}t8.prototype.getClientRects=function(){var e=[];return d(this._fragmentFiber.child,!1,h8,e,void 0,void 0),e};function h8(e,t){if(e.tag===6){e=e.stateNode;var n=e.ownerDocument.createRange();n.selectNodeContents(e),t.push.apply(t,n.getClientRects())}else e=g(e),t.push.apply(t,e.getClientRects());return!1}t8.prototype.getRootNode=function(e){var t=f(this._fragmentFiber);return t===null?this:g(t).getRootNode(e)},t8.prototype.compareDocumentPosition=function(e){var t=f(this._fragmentFiber);if(t===null)return Node.DOCUMENT_POSITION_DISCONNECTED;var n=[];d(this._fragmentFiber.child,!1,c8,n,void 0,void 0);var r=g(t);if(n.length===0){if(n=r,p(this._fragmentFiber)){e:{for(t=this._fragmentFiber.return;t!==null;){if(t.tag===4){t=t.stateNode.containerInfo;break e}if(t.tag===3||t.tag===5||t.tag===27)break;t=t.return}t=null}t!=null&&(n=t)}t=this._fragmentFiber;var i=r=n.compareDocumentPosition(e);return n===e?i=Node.DOCUMENT_POSITION_CONTAINS:r&Node.DOCUMENT_POSITION_CONTAINED_BY&&((n=m(t)[1])===null?i=Node.DOCUMENT_POSITION_PRECEDING:(e=g(n).compareDocumentPosition(e),i=e===0||e&Node.DOCUMENT_POSITION_FOLLOWING?Node.DOCUMENT_POSITION_FOLLOWING:Node.DOCUMENT_POSITION_PRECEDING)),i|=Node.DOCUMENT_POSITION_IMPLEMENTATION_SPECIFIC}t=g(n[0]),i=g(n[n.length-1]);var a=p(this._fragmentFiber)?t.parentElement:r;if(a==null)return Node.DOCUMENT_POSITION_DISCONNECTED;r=a.compareDocumentPosition(t)&Node.DOCUMENT_POSITION_CONTAINED_BY,a=a.compareDocumentPosition(i)&Node.DOCUMENT_POSITION_CONTAINED_BY;var o=t.compareDocumentPosition(e),s=i.compareDocumentPosition(e),c=o&Node.DOCUMENT_POSITION_CONTAINED_BY||s&Node.DOCUMENT_POSITION_CONTAINED_BY;return s=r&&a&&o&Node.DOCUMENT_POSITION_FOLLOWING&&s&Node.DOCUMENT_POSITION_PRECEDING,(t=r&&t===e||a&&i===e||c||s?Node.DOCUMENT_POSITION_CONTAINED_BY:!r&&t===e||!a&&i===e?Node.DOCUMENT_POSITION_IMPLEMENTATION_SPECIFIC:o)&Node.DOCUMENT_POSITION_DISCONNECTED||t&Node.DOCUMENT_POSITION_IMPLEMENTATION_SPECIFIC||g8(t,this._fragmentFiber,n[0],n[n.length-1],e)?t:Node.DOCUMENT_POSITION_IMPLEMENTATION_SPECIFIC};function g8(e,t,n,r,i){var a=P(i);if(e&Node.DOCUMENT_POSITION_CONTAINED_BY){if(n=!!a)e:{for(;a!==null;){if(a.tag===7&&(a===t||a.alternate===t)){n=!0;break e}a=a.return}n=!1}return n}if(e&Node.DOCUMENT_POSITION_CONTAINS){if(a===null)return a=i.ownerDocument,i===a||i===a.documentElement||i===a.body;e:{for(a=t,t=f(t);a!==null;){if(!(a.tag!==5&&a.tag!==3&&a.tag!==27||a!==t&&a.alternate!==t)){a=!0;break e}a=a.return}a=!1}return a}return e&Node.DOCUMENT_POSITION_PRECEDING?((t=!!a)&&!(t=a===n)&&((t=C(n,a,S))===null?t=!1:(d(t,!0,y,a,n),a=_,_=null,t=a!==null)),t):e&Node.DOCUMENT_POSITION_FOLLOWING?((t=!!a)&&!(t=a===r)&&((t=C(r,a,S))===null?t=!1:(d(t,!0,b,a,r),a=_,v=_=null,t=a!==null)),t):!1}function _8(e,t){var n=e.ownerDocument.createRange();n.selectNodeContents(e),e=n.getBoundingClientRect(),window.scrollTo(window.scrollX+e.left,t?window.scrollY+e.top:window.scrollY+e.bottom-window.innerHeight)}t8.prototype.scrollIntoView=function(e){if(typeof e==`object`)throw Error(i(566));var t=[];d(this._fragmentFiber.child,!1,c8,t,void 0,void 0);var n=!1!==e;if(t.length===0){var r=m(this._fragmentFiber);if((r=n?r[1]||r[0]||f(this._fragmentFiber):r[0]||r[1])===null)return;if(r.tag===6){e=g(r),_8(e,n);return}if((r=g(r)).nodeType!==9){if(r.nodeType===11){(n=`host`in r?r.host:null)!==null&&n.scrollIntoView(e);return}r.scrollIntoView(e)}}for(r=n?t.length-1:0;r!==(n?-1:t.length);){var a=t[r];a.tag===6?(a=g(a),_8(a,n)):g(a).scrollIntoView(e),r+=n?-1:1}};function v8(e,t){return e=g(e),y8(e,t),!1}function y8(e,t){e.reactFragments??=new Set,e.reactFragments.add(t)}function b8(e,t){var n=t._eventListeners;if(n!==null)for(var r=0;r<n.length;r++){var i=n[r];e.addEventListener(i.type,i.attachedListener,i8(i.optionsOrUseCapture))}e.nodeType!==3&&((n=t._observers)!==null&&n.forEach(function(n){for(var r=0,i=0;i<f8.length;i++){var a=f8[i];(a.fragmentInstance!==t||a.observer!==n||a.instance!==e)&&(f8[r++]=a)}f8.length=r,n.observe(e)}),y8(e,t))}function x8(e,t){var n=t._eventListeners;if(n!==null)for(var r=0;r<n.length;r++){var i=n[r];e.removeEventListener(i.type,i.attachedListener,i8(i.optionsOrUseCapture))}e.nodeType!==3&&((n=t._observers)!==null&&n.forEach(function(n){typeof n.rootMargin==`string`?m8(t,n,e):n.unobserve(e)}),e.reactFragments!=null&&e.reactFragments.delete(t))}function S8(e){var t=e.firstChild;for(t&&t.nodeType===10&&(t=t.nextSibling);t;){var n=t;switch(t=t.nextSibling,n.nodeName){case`HTML`:case`HEAD`:case`BODY`:S8(n),sr(n);continue;case`SCRIPT`:case`STYLE`:continue;case`LINK`:if(n.rel.toLowerCase()===`stylesheet`)continue}e.removeChild(n)}}function C8(e,t,n,r){for(;e.nodeType===1;){var i=n;if(e.nodeName.toLowerCase()!==t.toLowerCase()){if(!r&&(e.nodeName!==`INPUT`||e.type!==`hidden`))break}else if(!r){if(t===`input`&&e.type===`hidden`){var a=i.name==null?null:``+i.name;if(i.type===`hidden`&&e.getAttribute(`name`)===a)return e}else return e}else if(!e[ar])switch(t){case`meta`:if(!e.hasAttribute(`itemprop`))break;return e;case`link`:if((a=e.getAttribute(`rel`))===`stylesheet`&&e.hasAttribute(`data-precedence`)||a!==i.rel||e.getAttribute(`href`)!==(i.href==null||i.href===``?null:i.href)||e.getAttribute(`crossorigin`)!==(i.crossOrigin==null?null:i.crossOrigin)||e.getAttribute(`title`)!==(i.title==null?null:i.title))break;return e;case`style`:if(e.hasAttribute(`data-precedence`))break;return e;case`script`:if(((a=e.getAttribute(`src`))!==(i.src==null?null:i.src)||e.getAttribute(`type`)!==(i.type==null?null:i.type)||e.getAttribute(`crossorigin`)!==(i.crossOrigin==null?null:i.crossOrigin))&&a&&e.hasAttribute(`async`)&&!e.hasAttribute(`itemprop`))break;return e;default:return e}if((e=nx(e.nextSibling))===null)break}return null}function w8(e,t,n){if(t===``)return null;for(;e.nodeType!==3;)if((e.nodeType!==1||e.nodeName!==`INPUT`||e.type!==`hidden`)&&!n||(e=nx(e.nextSibling))===null)return null;return e}function T8(e,t){for(;e.nodeType!==8;)if((e.nodeType!==1||e.nodeName!==`INPUT`||e.type!==`hidden`)&&!t||(e=nx(e.nextSibling))===null)return null;return e}function E8(e){return e.data===`$?`||e.data===`$~`}function ex(e){return e.data===`$!`||e.data===`$?`&&e.ownerDocument.readyState!==`loading`}function tx(e,t){var n=e.ownerDocument;if(e.data===`$~`)e._reactRetry=t;else if(e.data!==`$?`||n.readyState!==`loading`)t();else{var r=function(){t(),n.removeEventListener(`DOMContentLoaded`,r)};n.addEventListener(`DOMContentLoaded`,r),e._reactRetry=r}}function nx(e){for(;e!=null;e=e.nextSibling){var t=e.nodeType;if(t===1||t===3)break;if(t===8){if((t=e.data)===`$`||t===`$!`||t===`$?`||t===`$~`||t===`&`||t===`F!`||t===`F`)break;if(t===`/$`||t===`/&`)return null}}return e}var rx=null;function ix(e){e=e.nextSibling;for(var t=0;e;){if(e.nodeType===8){var n=e.data;if(n===`/$`||n===`/&`){if(t===0)return nx(e.nextSibling);t--}else n!==`$`&&n!==`$!`&&n!==`$?`&&n!==`$~`&&n!==`&`||t++}e=e.nextSibling}return null}function ax(e){e=e.previousSibling;for(var t=0;e;){if(e.nodeType===8){var n=e.data;if(n===`$`||n===`$!`||n===`$?`||n===`$~`||n===`&`){if(t===0)return e;t--}else n!==`/$`&&n!==`/&`||t++}e=e.previousSibling}return null}function ox(e,t){function n(){r=!0}if(e.ownerDocument.activeElement===e)return!0;var r=!1;try{e.ownerDocument.addEventListener(`focus`,n,!0),(e.focus||HTMLElement.prototype.focus).call(e,t)}finally{e.ownerDocument.removeEventListener(`focus`,n,!0)}return r}function sx(e,t,n){switch(t=rb(n),e){case`html`:if(!(e=t.documentElement))throw Error(i(452));return e;case`head`:if(!(e=t.head))throw Error(i(453));return e;case`body`:if(!(e=t.body))throw Error(i(454));return e;default:throw Error(i(451))}}function cx(e,t,n){for(var r in n){var i=n[r];n.hasOwnProperty(r)&&i!=null&&$(e,t,r,null,w6,i)}n.dangerouslySetInnerHTML!=null&&(e.textContent=``),e.onclick===_i&&(e.onclick=null),sr(e)}function lx(e){for(var t=e.attributes;t.length;)e.removeAttributeNode(t[0]);sr(e)}var ux=new Map,dx=new Set;function fx(e){if(typeof e.getRootNode==`function`){var t=e.getRootNode();if(t.nodeType===9||t.nodeType===11)return t}return e.nodeType===9?e:e.ownerDocument}var px=A.d;A.d={f:function(){var e=px.f(),t=l4();return e||t},r:function(e){var t=cr(e);t!==null&&t.tag===5&&t.type===`form`?Th(t):px.r(e)},D:function(e){px.D(e),hx(`dns-prefetch`,e,null)},C:function(e,t){px.C(e,t),hx(`preconnect`,e,t)},L:function(e,t,n){px.L(e,t,n);var r=mx;if(r&&e&&t){var i=`link[rel="preload"][as="`+ri(t)+`"]`;t===`image`&&n&&n.imageSrcSet?(i+=`[imagesrcset="`+ri(n.imageSrcSet)+`"]`,typeof n.imageSizes==`string`&&(i+=`[imagesizes="`+ri(n.imageSizes)+`"]`)):i+=`[href="`+ri(e)+`"]`;var a=i;switch(t){case`style`:a=_x(e);break;case`script`:a=xx(e)}if(!(ux.has(a)||(e=w({rel:`preload`,href:t===`image`&&n&&n.imageSrcSet?void 0:e,as:t},n),ux.set(a,e),r.querySelector(i)!==null||t===`style`&&r.querySelector(vx(a))||t===`script`&&r.querySelector(Sx(a))))){var o=r.createElement(`link`);C6(o,`link`,e),t===`style`&&(o[or]=!0,o.onload=o.onerror=function(){fr(o)}),dr(o),r.head.appendChild(o)}}},m:function(e,t){px.m(e,t);var n=mx;if(n&&e){var r=t&&typeof t.as==`string`?t.as:`script`,i=`link[rel="modulepreload"][as="`+ri(r)+`"][href="`+ri(e)+`"]`,a=i;switch(r){case`audioworklet`:case`paintworklet`:case`serviceworker`:case`sharedworker`:case`worker`:case`script`:a=xx(e)}if(!ux.has(a)&&(e=w({rel:`modulepreload`,href:e},t),ux.set(a,e),n.querySelector(i)===null)){switch(r){case`audioworklet`:case`paintworklet`:case`serviceworker`:case`sharedworker`:case`worker`:case`script`:if(n.querySelector(Sx(a)))return}r=n.createElement(`link`),C6(r,`link`,e),dr(r),n.head.appendChild(r)}}},X:function(e,t){px.X(e,t);var n=mx;if(n&&e){var r=ur(n).hoistableScripts,i=xx(e),a=r.get(i);a||((a=n.querySelector(Sx(i)))||(e=w({src:e,async:!0},t),(t=ux.get(i))&&Ex(e,t),a=n.createElement(`script`),dr(a),C6(a,`link`,e),n.head.appendChild(a)),a={type:`script`,instance:a,count:1,state:null},r.set(i,a))}},S:function(e,t,n){px.S(e,t,n);var r=mx;if(r&&e){var i=ur(r).hoistableStyles,a=_x(e);t||=`default`;var o=i.get(a);if(!o){var s={loading:0,preload:null};if(o=r.querySelector(vx(a)))s.loading=5;else{e=w({rel:`stylesheet`,href:e,"data-precedence":t},n),(n=ux.get(a))&&Tx(e,n);var c=o=r.createElement(`link`);dr(c),C6(c,`link`,e),c._p=new Promise(function(e,t){c.onload=e,c.onerror=t}),c.addEventListener(`load`,function(){s.loading|=1}),c.addEventListener(`error`,function(){s.loading|=2}),s.loading|=4,wx(o,t,r)}o={type:`stylesheet`,instance:o,count:1,state:s},i.set(a,o)}}},M:function(e,t){px.M(e,t);var n=mx;if(n&&e){var r=ur(n).hoistableScripts,i=xx(e),a=r.get(i);a||((a=n.querySelector(Sx(i)))||(e=w({src:e,async:!0,type:`module`},t),(t=ux.get(i))&&Ex(e,t),a=n.createElement(`script`),dr(a),C6(a,`link`,e),n.head.appendChild(a)),a={type:`script`,instance:a,count:1,state:null},r.set(i,a))}}};var mx=typeof document>`u`?null:document;function hx(e,t,n){var r=mx;if(r&&typeof t==`string`&&t){var i=ri(t);i=`link[rel="`+e+`"][href="`+i+`"]`,typeof n==`string`&&(i+=`[crossorigin="`+n+`"]`),dx.has(i)||(dx.add(i),e={rel:e,crossOrigin:n,href:t},r.querySelector(i)===null&&(t=r.createElement(`link`),C6(t,`link`,e),dr(t),r.head.appendChild(t)))}}function gx(e,t,n,r){var a=(a=et.current)?fx(a):null;if(!a)throw Error(i(446));switch(e){case`meta`:case`title`:return null;case`style`:return typeof n.precedence==`string`&&typeof n.href==`string`?(n=_x(n.href),t=ur(a).hoistableStyles,(r=t.get(n))||(r={type:`style`,instance:null,count:0,state:null},t.set(n,r)),r):{type:`void`,instance:null,count:0,state:null};case`link`:if(n.rel===`stylesheet`&&typeof n.href==`string`&&typeof n.precedence==`string`){e=_x(n.href);var o=ur(a).hoistableStyles,s=o.get(e);if(s||(a=a.ownerDocument||a,s={type:`stylesheet`,instance:null,count:0,state:{loading:0,preload:null}},o.set(e,s),(o=a.querySelector(vx(e)))?o._p||(s.instance=o,s.state.loading=5):((o=ux.get(e))||(o={rel:`preload`,as:`style`,href:n.href,crossOrigin:n.crossOrigin,integrity:n.integrity,media:n.media,hrefLang:n.hrefLang,referrerPolicy:n.referrerPolicy},ux.set(e,o)),bx(a,e,o,s.state))),t&&r===null)throw Error(i(528,``));return s}if(t&&r!==null)throw Error(i(529,``));return null;case`script`:return t=n.async,typeof(n=n.src)==`string`&&t&&typeof t!=`function`&&typeof t!=`symbol`?(n=xx(n),t=ur(a).hoistableScripts,(r=t.get(n))||(r={type:`script`,instance:null,count:0,state:null},t.set(n,r)),r):{type:`void`,instance:null,count:0,state:null};default:throw Error(i(444,e))}}function _x(e){return`href="`+ri(e)+`"`}function vx(e){return`link[rel="stylesheet"][`+e+`]`}function yx(e){return w({},e,{"data-precedence":e.precedence,precedence:null})}function bx(e,t,n,r){if(t=e.querySelector(`link[rel="preload"][as="style"][`+t+`]`)){if(!0!==t[or]){r.loading=1;return}}else t=e.createElement(`link`),t[or]=!0,t.onload=t.onerror=fr.bind(null,t),C6(t,`link`,n),dr(t),e.head.appendChild(t);r.preload=t,t.addEventListener(`load`,function(){return r.loading|=1}),t.addEventListener(`error`,function(){return r.loading|=2})}function xx(e){return`[src="`+ri(e)+`"]`}function Sx(e){return`script[async]`+e}function Cx(e,t,n){if(t.count++,t.instance===null)switch(t.type){case`style`:var r=e.querySelector(`style[data-href~="`+ri(n.href)+`"]`);if(r)return t.instance=r,dr(r),r;var a=w({},n,{"data-href":n.href,"data-precedence":n.precedence,href:null,precedence:null});return r=(e.ownerDocument||e).createElement(`style`),dr(r),C6(r,`style`,a),wx(r,n.precedence,e),t.instance=r;case`stylesheet`:a=_x(n.href);var o=e.querySelector(vx(a));if(o)return t.state.loading|=4,t.instance=o,dr(o),o;r=yx(n),(a=ux.get(a))&&Tx(r,a),o=(e.ownerDocument||e).createElement(`link`),dr(o);var s=o;return s._p=new Promise(function(e,t){s.onload=e,s.onerror=t}),C6(o,`link`,r),t.state.loading|=4,wx(o,n.precedence,e),t.instance=o;case`script`:return o=xx(n.src),(a=e.querySelector(Sx(o)))?(t.instance=a,dr(a),a):(r=n,(a=ux.get(o))&&(r=w({},n),Ex(r,a)),e=e.ownerDocument||e,a=e.createElement(`script`),dr(a),C6(a,`link`,r),e.head.appendChild(a),t.instance=a);case`void`:return null;default:throw Error(i(443,t.type))}else t.type===`stylesheet`&&!(t.state.loading&4)&&(r=t.instance,t.state.loading|=4,wx(r,n.precedence,e));return t.instance}function wx(e,t,n){for(var r=n.querySelectorAll(`link[rel="stylesheet"][data-precedence],style[data-precedence]`),i=r.length?r[r.length-1]:null,a=i,o=0;o<r.length;o++){var s=r[o];if(s.dataset.precedence===t)a=s;else if(a!==i)break}a?a.parentNode.insertBefore(e,a.nextSibling):(t=n.nodeType===9?n.head:n).insertBefore(e,t.firstChild)}function Tx(e,t){e.crossOrigin??=t.crossOrigin,e.referrerPolicy??=t.referrerPolicy,e.title??=t.title}function Ex(e,t){e.crossOrigin??=t.crossOrigin,e.referrerPolicy??=t.referrerPolicy,e.integrity??=t.integrity}var e5=null;function t5(e,t,n){if(e5===null){var r=new Map,i=e5=new Map;i.set(n,r)}else i=e5,(r=i.get(n))||(r=new Map,i.set(n,r));if(r.has(e))return r;for(r.set(e,null),n=n.getElementsByTagName(e),i=0;i<n.length;i++){var a=n[i];if(!(a[ar]||a[Tn]||e===`link`&&a.getAttribute(`rel`)===`stylesheet`)&&a.namespaceURI!==`http://www.w3.org/2000/svg`){var o=a.getAttribute(t)||``;o=e+o;var s=r.get(o);s?s.push(a):r.set(o,[a])}}return r}function n5(e,t,n){(e=e.ownerDocument||e).head.insertBefore(n,t===`title`?e.querySelector(`head > title`):null)}function r5(e,t,n){if(n===1||t.itemProp!=null)return!1;switch(e){case`meta`:case`title`:return!0;case`style`:if(typeof t.precedence!=`string`||typeof t.href!=`string`||t.href===``)break;return!0;case`link`:if(typeof t.rel!=`string`||typeof t.href!=`string`||t.href===``||t.onLoad||t.onError)break;return t.rel!==`stylesheet`||(e=t.disabled,typeof t.precedence==`string`&&e==null);case`script`:if(t.async&&typeof t.async!=`function`&&typeof t.async!=`symbol`&&!t.onLoad&&!t.onError&&t.src&&typeof t.src==`string`)return!0}return!1}function i5(e,t){return e===`img`&&t.src!=null&&t.src!==``&&t.onLoad==null&&t.loading!==`lazy`}function a5(e){return!(e.type===`stylesheet`&&!(e.state.loading&3))}function o5(e){return(e.width||100)*(e.height||100)*(typeof devicePixelRatio==`number`?devicePixelRatio:1)*.25}function s5(e,t){typeof t.decode==`function`&&(e.imgCount++,t.complete||(e.imgBytes+=o5(t),e.suspenseyImages.push(t)),e=p5.bind(e),t.decode().then(e,e))}function c5(e,t,n,r){if(n.type===`stylesheet`&&(typeof r.media!=`string`||!1!==matchMedia(r.media).matches)&&!(n.state.loading&4)){if(n.instance===null){var i=_x(r.href),a=t.querySelector(vx(i));if(a){typeof(t=a._p)==`object`&&t&&typeof t.then==`function`&&(e.count++,e=f5.bind(e),t.then(e,e)),n.state.loading|=4,n.instance=a,dr(a);return}a=t.ownerDocument||t,r=yx(r),(i=ux.get(i))&&Tx(r,i),a=a.createElement(`link`),dr(a);var o=a;o._p=new Promise(function(e,t){o.onload=e,o.onerror=t}),C6(a,`link`,r),n.instance=a}e.stylesheets===null&&(e.stylesheets=new Map),e.stylesheets.set(n,t),(t=n.state.preload)&&!(n.state.loading&3)&&(e.count++,n=f5.bind(e),t.addEventListener(`load`,n),t.addEventListener(`error`,n))}}var l5=0;function u5(e,t){return e.stylesheets&&e.count===0&&h5(e,e.stylesheets),0<e.count||0<e.imgCount?function(n){var r=setTimeout(function(){if(e.stylesheets&&h5(e,e.stylesheets),e.unsuspend){var t=e.unsuspend;e.unsuspend=null,t()}},6e4+t);0<e.imgBytes&&l5===0&&(l5=62500*eb());var i=setTimeout(function(){if(e.waitingForImages=!1,e.count===0&&(e.stylesheets&&h5(e,e.stylesheets),e.unsuspend)){var t=e.unsuspend;e.unsuspend=null,t()}},(e.imgBytes>l5?50:800)+t);return e.unsuspend=n,function(){e.unsuspend=null,clearTimeout(r),clearTimeout(i)}}:null}function d5(e){if(e.count===0&&(e.imgCount===0||!e.waitingForImages)){if(e.stylesheets)h5(e,e.stylesheets);else if(e.unsuspend){var t=e.unsuspend;e.unsuspend=null,t()}}}function f5(){this.count--,d5(this)}function p5(){this.imgCount--,d5(this)}var m5=null;function h5(e,t){e.stylesheets=null,e.unsuspend!==null&&(e.count++,m5=new Map,t.forEach(g5,e),m5=null,f5.call(e))}function g5(e,t){if(!(t.state.loading&4)){var n=m5.get(e);if(n)var r=n.get(null);else{n=new Map,m5.set(e,n);for(var i=e.querySelectorAll(`link[data-precedence],style[data-precedence]`),a=0;a<i.length;a++){var o=i[a];(o.nodeName===`LINK`||o.getAttribute(`media`)!==`not all`)&&(n.set(o.dataset.precedence,o),r=o)}r&&n.set(null,r)}i=t.instance,o=i.getAttribute(`data-precedence`),(a=n.get(o)||r)===r&&n.set(null,i),n.set(o,i),this.count++,r=f5.bind(this),i.addEventListener(`load`,r),i.addEventListener(`error`,r),a?a.parentNode.insertBefore(i,a.nextSibling):(e=e.nodeType===9?e.head:e).insertBefore(i,e.firstChild),t.state.loading|=4}}var _5={$$typeof:ie,Provider:null,Consumer:null,_currentValue:be,_currentValue2:be,_threadCount:0};function v5(e,t,n,r,i,a,o,s,c){this.tag=1,this.containerInfo=e,this.pingCache=this.current=this.pendingChildren=null,this.timeoutHandle=-1,this.callbackNode=this.next=this.pendingContext=this.context=this.cancelPendingCommit=null,this.callbackPriority=0,this.expirationTimes=hn(-1),this.entangledLanes=this.shellSuspendCounter=this.errorRecoveryDisabledLanes=this.expiredLanes=this.warmLanes=this.pingedLanes=this.suspendedLanes=this.pendingLanes=0,this.entanglements=hn(0),this.hiddenUpdates=hn(null),this.identifierPrefix=r,this.onUncaughtError=i,this.onCaughtError=a,this.onRecoverableError=o,this.pooledCache=null,this.pooledCacheLanes=0,this.formState=c,this.transitionTypes=null,this.incompleteTransitions=new Map}function y5(e,t,n,r,i,a,o,s,c,l,u,d){return e=new v5(e,t,n,o,c,l,u,d,s),t=1,!0===a&&(t|=24),a=il(3,null,null,t),e.current=a,a.stateNode=e,t=ad(),t.refCount++,e.pooledCache=t,t.refCount++,a.memoizedState={element:r,isDehydrated:n,cache:t},df(a),e}function b5(e,t,n,r,i,a){i=function(e){return e?e=nl:nl}(i),r.context===null?r.context=i:r.pendingContext=i,r=pf(t),r.payload={element:n},(a=a===void 0?null:a)!==null&&(r.callback=a),(n=mf(e,r,t))!==null&&(i4(n,e,t),hf(n,e,t))}function x5(e,t){if((e=e.memoizedState)!==null&&e.dehydrated!==null){var n=e.retryLane;e.retryLane=n!==0&&n<t?n:t}}function S5(e,t){x5(e,t),(e=e.alternate)&&x5(e,t)}function C5(e){if(e.tag===13||e.tag===31){var t=Ec(e,67108864);t!==null&&i4(t,e,67108864),S5(e,67108864)}}function w5(e){if(e.tag===13||e.tag===31){var t=t4();t=N(t);var n=Ec(e,t);n!==null&&i4(n,e,t),S5(e,t)}}var T5=!0;function E5(e,t,n,r){var i=k.T;k.T=null;var a=A.p;try{A.p=2,t7(e,t,n,r)}finally{A.p=a,k.T=i}}function e7(e,t,n,r){var i=k.T;k.T=null;var a=A.p;try{A.p=8,t7(e,t,n,r)}finally{A.p=a,k.T=i}}function t7(e,t,n,r){if(T5){var i=n7(r);if(i===null)p6(e,t,r,r7,n),m7(e,r);else if(g7(i,e,t,n,r))r.stopPropagation();else if(m7(e,r),t&4&&-1<p7.indexOf(e)){for(;i!==null;){var a=cr(i);if(a!==null)switch(a.tag){case 3:if((a=a.stateNode).current.memoizedState.isDehydrated){var o=ln(a.pendingLanes);if(o!==0){var s=a;for(s.pendingLanes|=2,s.entangledLanes|=2;o;){var c=1<<31-rn(o);s.entanglements[1]|=c,o&=~c}x3(a),!(K&6)&&(p2=vt()+500,S3(0,!1))}}break;case 31:case 13:(s=Ec(a,2))!==null&&i4(s,a,2),l4(),S5(a,2)}if((a=n7(r))===null&&p6(e,t,r,r7,n),a===i)break;i=a}i!==null&&r.stopPropagation()}else p6(e,t,r,null,n)}}function n7(e){return e=yi(e),i7(e)}var r7=null;function i7(e){if(r7=null,(e=P(e))!==null){var t=a(e);if(t===null)e=null;else{var n=t.tag;if(n===13){if((e=o(t))!==null)return e;e=null}else if(n===31){if((e=s(t))!==null)return e;e=null}else if(n===3){if(t.stateNode.current.memoizedState.isDehydrated)return t.tag===3?t.stateNode.containerInfo:null;e=null}else t!==e&&(e=null)}}return r7=e,null}function a7(e){switch(e){case`beforetoggle`:case`cancel`:case`click`:case`close`:case`contextmenu`:case`copy`:case`cut`:case`auxclick`:case`dblclick`:case`dragend`:case`dragstart`:case`drop`:case`focusin`:case`focusout`:case`input`:case`invalid`:case`keydown`:case`keypress`:case`keyup`:case`mousedown`:case`mouseup`:case`paste`:case`pause`:case`play`:case`pointercancel`:case`pointerdown`:case`pointerup`:case`ratechange`:case`reset`:case`seeked`:case`submit`:case`toggle`:case`touchcancel`:case`touchend`:case`touchstart`:case`volumechange`:case`change`:case`selectionchange`:case`textInput`:case`compositionstart`:case`compositionend`:case`compositionupdate`:case`beforeblur`:case`afterblur`:case`beforeinput`:case`blur`:case`fullscreenchange`:case`fullscreenerror`:case`focus`:case`hashchange`:case`popstate`:case`select`:case`selectstart`:return 2;case`drag`:case`dragenter`:case`dragexit`:case`dragleave`:case`dragover`:case`mousemove`:case`mouseout`:case`mouseover`:case`pointermove`:case`pointerout`:case`pointerover`:case`resize`:case`scroll`:case`touchmove`:case`wheel`:case`mouseenter`:case`mouseleave`:case`pointerenter`:case`pointerleave`:return 8;case`message`:switch(yt()){case bt:return 2;case xt:return 8;case St:case Ct:return 32;case wt:return 268435456;default:return 32}default:return 32}}var o7=!1,s7=null,c7=null,l7=null,u7=new Map,d7=new Map,f7=[],p7=`mousedown mouseup touchcancel touchend touchstart auxclick dblclick pointercancel pointerdown pointerup dragend dragstart drop compositionend compositionstart keydown keypress keyup input textInput copy cut paste click change contextmenu reset`.split(` `);function m7(e,t){switch(e){case`focusin`:case`focusout`:s7=null;break;case`dragenter`:case`dragleave`:c7=null;break;case`mouseover`:case`mouseout`:l7=null;break;case`pointerover`:case`pointerout`:u7.delete(t.pointerId);break;case`gotpointercapture`:case`lostpointercapture`:d7.delete(t.pointerId)}}function h7(e,t,n,r,i,a){return e===null||e.nativeEvent!==a?(e={blockedOn:t,domEventName:n,eventSystemFlags:r,nativeEvent:a,targetContainers:[i]},t!==null&&(t=cr(t))!==null&&C5(t),e):(e.eventSystemFlags|=r,t=e.targetContainers,i!==null&&t.indexOf(i)===-1&&t.push(i),e)}function g7(e,t,n,r,i){switch(t){case`focusin`:return s7=h7(s7,e,t,n,r,i),!0;case`dragenter`:return c7=h7(c7,e,t,n,r,i),!0;case`mouseover`:return l7=h7(l7,e,t,n,r,i),!0;case`pointerover`:var a=i.pointerId;return u7.set(a,h7(u7.get(a)||null,e,t,n,r,i)),!0;case`gotpointercapture`:return a=i.pointerId,d7.set(a,h7(d7.get(a)||null,e,t,n,r,i)),!0}return!1}function _7(e){var t=P(e.target);if(t!==null){var n=a(t);if(n!==null){if((t=n.tag)===13){if((t=o(n))!==null){e.blockedOn=t,Cn(e.priority,function(){w5(n)});return}}else if(t===31){if((t=s(n))!==null){e.blockedOn=t,Cn(e.priority,function(){w5(n)});return}}else if(t===3&&n.stateNode.current.memoizedState.isDehydrated){e.blockedOn=n.tag===3?n.stateNode.containerInfo:null;return}}}e.blockedOn=null}function v7(e){if(e.blockedOn!==null)return!1;for(var t=e.targetContainers;0<t.length;){var n=n7(e.nativeEvent);if(n===null){n=e.nativeEvent;var r=new n.constructor(n.type,n);vi=r,n.target.dispatchEvent(r),vi=null}else return(t=cr(n))!==null&&C5(t),e.blockedOn=n,!1;t.shift()}return!0}function y7(e,t,n){v7(e)&&n.delete(t)}function b7(){o7=!1,s7!==null&&v7(s7)&&(s7=null),c7!==null&&v7(c7)&&(c7=null),l7!==null&&v7(l7)&&(l7=null),u7.forEach(y7),d7.forEach(y7)}function x7(e,n){e.blockedOn===n&&(e.blockedOn=null,o7||(o7=!0,t.unstable_scheduleCallback(t.unstable_NormalPriority,b7)))}var S7=null;function C7(e){S7!==e&&(S7=e,t.unstable_scheduleCallback(t.unstable_NormalPriority,function(){S7===e&&(S7=null);for(var t=0;t<e.length;t+=3){var n=e[t],r=e[t+1],i=e[t+2];if(typeof r!=`function`){if(i7(r||n)===null)continue;break}var a=cr(n);a!==null&&(e.splice(t,3),t-=3,wh(a,{pending:!0,data:i,method:n.method,action:r},r,i))}}))}function w7(e){function t(t){return x7(t,e)}s7!==null&&x7(s7,e),c7!==null&&x7(c7,e),l7!==null&&x7(l7,e),u7.forEach(t),d7.forEach(t);for(var n=0;n<f7.length;n++){var r=f7[n];r.blockedOn===e&&(r.blockedOn=null)}for(;0<f7.length&&(n=f7[0]).blockedOn===null;)_7(n),n.blockedOn===null&&f7.shift();if((n=(e.ownerDocument||e).$$reactFormReplay)!=null)for(r=0;r<n.length;r+=3){var i=n[r],a=n[r+1],o=i[En]||null;if(typeof a==`function`)o||C7(n);else if(o){var s=null;if(a&&a.hasAttribute(`formAction`)){if(i=a,o=a[En]||null)s=o.formAction;else if(i7(i)!==null)continue}else s=o.action;typeof s==`function`?n[r+1]=s:(n.splice(r,3),r-=3),C7(n)}}}function T7(){function e(e){e.canIntercept&&e.info===`react-transition`&&e.intercept({handler:function(){return new Promise(function(e){return i=e})},focusReset:`manual`,scroll:`manual`})}function t(){i!==null&&(i(),i=null),r||setTimeout(n,20)}function n(){if(!r&&!navigation.transition){var e=navigation.currentEntry;e&&e.url!=null&&navigation.navigate(e.url,{state:e.getState(),info:`react-transition`,history:`replace`})}}if(typeof navigation==`object`){var r=!1,i=null;return navigation.addEventListener(`navigate`,e),navigation.addEventListener(`navigatesuccess`,t),navigation.addEventListener(`navigateerror`,t),setTimeout(n,100),function(){r=!0,navigation.removeEventListener(`navigate`,e),navigation.removeEventListener(`navigatesuccess`,t),navigation.removeEventListener(`navigateerror`,t),i!==null&&(i(),i=null)}}}function E7(e){this._internalRoot=e}e9.prototype.render=E7.prototype.render=function(e){var t=this._internalRoot;if(t===null)throw Error(i(409));b5(t.current,t4(),e,t,null,null)},e9.prototype.unmount=E7.prototype.unmount=function(){var e=this._internalRoot;if(e!==null){this._internalRoot=null;var t=e.containerInfo;b5(e.current,2,null,e,null,null),l4(),t[er]=null}};function e9(e){this._internalRoot=e}e9.prototype.unstable_scheduleHydration=function(e){if(e){var t=Sn();e={blockedOn:null,target:e,priority:t};for(var n=0;n<f7.length&&t!==0&&t<f7[n].priority;n++);f7.splice(n,0,e),n===0&&_7(e)}};var t9=n.version;if(t9!==`19.3.1`)throw Error(i(527,t9,`19.3.1`));A.findDOMNode=function(e){var t=e._reactInternals;if(t===void 0)throw typeof e.render==`function`?Error(i(188)):(e=Object.keys(e).join(`,`),Error(i(268,e)));return e=l(t),e=e===null?null:u(e),e=e===null?null:e.stateNode};var n9={bundleType:0,version:`19.3.1`,rendererPackageName:`react-dom`,currentDispatcherRef:k,reconcilerVersion:`19.3.1`};if(typeof __REACT_DEVTOOLS_GLOBAL_HOOK__<`u`){var r9=__REACT_DEVTOOLS_GLOBAL_HOOK__;if(!r9.isDisabled&&r9.supportsFiber)try{en=r9.inject(n9),tn=r9}catch{}}e.createRoot=function(e,t){if(!e||e.nodeType!==1&&e.nodeType!==9&&e.nodeType!==11)throw Error(i(299));var n=!1,r=``,a=yg,o=bg,s=xg;return t!=null&&(!0===t.unstable_strictMode&&(n=!0),t.identifierPrefix!==void 0&&(r=t.identifierPrefix),t.onUncaughtError!==void 0&&(a=t.onUncaughtError),t.onCaughtError!==void 0&&(o=t.onCaughtError),t.onRecoverableError!==void 0&&(s=t.onRecoverableError)),t=y5(e,1,!1,null,null,n,r,null,a,o,s,T7),e[er]=t.current,d6(e),new E7(t)}})),au=o(((e,t)=>{function n(){if(typeof __REACT_DEVTOOLS_GLOBAL_HOOK__<`u`&&typeof __REACT_DEVTOOLS_GLOBAL_HOOK__.checkDCE==`function`)try{__REACT_DEVTOOLS_GLOBAL_HOOK__.checkDCE(n)}catch(e){console.error(e)}}n(),t.exports=R()}))(),ou=o((e=>{var t=x(),n=typeof Object.is==`function`?Object.is:function(e,t){return e===t&&(e!==0||1/e==1/t)||e!==e&&t!==t},r=t.useState,i=t.useEffect,a=t.useLayoutEffect,o=t.useDebugValue;function s(e){var t=e.getSnapshot;e=e.value;try{var r=t();return!n(e,r)}catch{return!0}}var c=typeof window>`u`||window.document===void 0||window.document.createElement===void 0?function(e,t){return t()}:function(e,t){var n=t(),c=r({inst:{value:n,getSnapshot:t}}),l=c[0].inst,u=c[1];return a(function(){l.value=n,l.getSnapshot=t,s(l)&&u({inst:l})},[e,n,t]),i(function(){return s(l)&&u({inst:l}),e(function(){s(l)&&u({inst:l})})},[e]),o(n),n};e.useSyncExternalStore=t.useSyncExternalStore===void 0?c:t.useSyncExternalStore})),su=o(((e,t)=>{t.exports=ou()}))(),cu=S.useInsertionEffect,lu=typeof window<`u`&&window.document!==void 0&&window.document.createElement!==void 0?S.useLayoutEffect:S.useEffect,uu=cu||lu,du=e=>{let t=S.useRef([e,(...e)=>t[0](...e)]).current;return uu(()=>{t[0]=e}),t[1]},fu=[`popstate`,`pushState`,`replaceState`,`hashchange`],pu=[],mu=()=>pu.forEach(e=>e()),hu=e=>(pu.push(e)===1&&fu.forEach(e=>addEventListener(e,mu)),()=>{(pu=pu.filter(t=>t!==e)).length||fu.forEach(e=>removeEventListener(e,mu))}),gu=(e,t)=>(0,su.useSyncExternalStore)(hu,e,t),_u=()=>location.search,vu=({ssrSearch:e}={})=>gu(_u,e==null?_u:()=>e),yu=()=>location.pathname,bu=({ssrPath:e}={})=>gu(yu,e==null?yu:()=>e),xu=(e,{replace:t=!1,state:n=null}={})=>history[t?`replaceState`:`pushState`](n,``,e),Su=e=>[bu(e),xu],Cu=Symbol.for(`wouter_v3`);if(typeof history<`u`&&window[Cu]===void 0){for(let e of[`pushState`,`replaceState`]){let t=history[e];history[e]=function(){let n=t.apply(this,arguments),r=new Event(e);return r.arguments=arguments,dispatchEvent(r),n}}Object.defineProperty(window,Cu,{value:!0})}var wu=(e=``)=>e===`/`?``:e,Tu=(e,t)=>e[0]===`~`?e.slice(1):wu(t)+e,Eu=(e,t)=>(e=ed(wu(e)),t=ed(t),!e||(t.toLowerCase()+`/`).startsWith(e.toLowerCase()+`/`)?t.slice(e.length)||`/`:`~`+t),ed=e=>{try{return e.includes(`%`)?decodeURI(e):e}catch{return e}},td=e=>ed(e[0]===`?`?e.slice(1):e),nd={hook:Su,searchHook:vu,parser:function(e,t){if(e instanceof RegExp)return{keys:!1,pattern:e};var n,r,i,a,o=[],s=``,c=e.split(`/`);for(c[0]||c.shift();i=c.shift();)(n=i[0])===`*`?(o.push(n),s+=i[1]===`?`?`(?:/(.*))?`:`/(.*)`):n===`:`?(r=i.indexOf(`?`,1),a=i.indexOf(`.`,1),o.push(i.substring(1,~r?r:~a?a:i.length)),s+=~r&&!~a?`(?:/([^/]+?))?`:`/([^/]+?)`,~a&&(s+=(~r?`?`:``)+`\\`+i.substring(a))):s+=`/`+i;return{keys:o,pattern:RegExp(`^`+s+(t?`(?=$|/)`:`/?$`),`i`)}},base:``,ssrPath:void 0,ssrSearch:void 0,ssrContext:void 0,hrefs:e=>e,aroundNav:(e,t,n)=>e(t,n)},rd=(0,S.createContext)(nd),id=()=>(0,S.useContext)(rd),ad={},od=(0,S.createContext)(ad),sd=()=>(0,S.useContext)(od),cd=(e,t=e.base)=>Eu(t,e.hook(e)[0]),ld=e=>{let[t,n]=e.hook(e);return[Eu(e.base,t),du((t,r)=>e.aroundNav(n,Tu(t,e.base),r))]},ud=()=>ld(id()),dd=()=>{let e=id();return td(e.searchHook(e))},fd=(e,t,n,r)=>{let{pattern:i,keys:a}=t instanceof RegExp?{pattern:t}:e(t||`*`,r),o=i.exec(n);if(!o)return[!1,null];let s={};for(let e=1;e<o.length;e++)s[e-1]=o[e];if(a)for(let e=0;e<a.length;e++)s[a[e]]=o[e+1];else Object.assign(s,o.groups);return r?[!0,s,o[0]]:[!0,s]},pd=({children:e,...t})=>{let n=id(),r=t.hook?nd:n,i=r;if(t.ssrPath){let[e,n=t.ssrSearch??``]=t.ssrPath.split(`?`);e&&(t.ssrSearch=n,t.ssrPath=e)}t.hrefs=t.hrefs??t.hook?.hrefs,t.searchHook=t.searchHook??t.hook?.searchHook;let a=(0,S.useRef)(r),o=a.current,s=o;for(let e in r){let n=e===`base`?r[e]+(t[e]??``):t[e]??r[e];n!==s[e]&&(o===s&&(a.current=s={...s}),s[e]=n),(n!==r[e]||n!==i[e])&&(i=s)}return(0,S.createElement)(rd.Provider,{value:i},e)},md=({children:e,component:t},n)=>t?(0,S.createElement)(t,{params:n}):typeof e==`function`?e(n):e,hd=e=>{let t=(0,S.useRef)(ad),n=t.current,r=Object.keys(e);return t.current=r.length!==Object.keys(n).length||r.some(t=>e[t]!==n[t])?e:n},gd=({path:e,nest:t,match:n,...r})=>{let i=id(),a=cd(i),[o,s,c]=n??fd(i.parser,e,a,t),l=hd({...sd(),...s});if(!o)return null;let u=md(r,l);return(0,S.createElement)(od.Provider,{value:l},c?(0,S.createElement)(pd,{base:c},u):u)},_d=(0,S.forwardRef)((e,t)=>{let n=id(),[r,i]=ld(n),{to:a=``,href:o=a,onClick:s,asChild:c,children:l,className:u,replace:d,state:f,transition:p,...m}=e;return m.onClick=du(t=>{t.ctrlKey||t.metaKey||t.altKey||t.shiftKey||t.button!==0||(s?.(t),t.defaultPrevented||(t.preventDefault(),i(o,e)))}),m.href=n.hrefs(o[0]===`~`?o.slice(1):n.base+o,n),u!==void 0&&(m.className=u?.call?u(r===o):u),t&&(m.ref=t),c&&(0,S.isValidElement)(l)?(0,S.cloneElement)(l,m):(0,S.createElement)(`a`,m,l)}),vd=(e,t=[])=>{if(Array.isArray(e))for(let n of e)vd(n&&n.type===S.Fragment?n.props.children:n,t);else t.push(e);return t},yd=({children:e,location:t})=>{let n=id(),r=cd(n);for(let i of vd(e)){let e=0;if((0,S.isValidElement)(i)&&(e=fd(n.parser,i.props.path,t||r,i.props.nest))[0])return(0,S.cloneElement)(i,{match:e})}return null},bd=e=>{let{to:t,href:n=t}=e,r=id(),[,i]=ld(r),a=du(()=>i(t||n,e)),{ssrContext:o}=r;return lu(()=>{a()},[]),o&&(o.redirectTo=t),null},xd={NAME:`Name`,DOCUMENT:`Document`,OPERATION_DEFINITION:`OperationDefinition`,VARIABLE_DEFINITION:`VariableDefinition`,SELECTION_SET:`SelectionSet`,FIELD:`Field`,ARGUMENT:`Argument`,FRAGMENT_SPREAD:`FragmentSpread`,INLINE_FRAGMENT:`InlineFragment`,FRAGMENT_DEFINITION:`FragmentDefinition`,VARIABLE:`Variable`,INT:`IntValue`,FLOAT:`FloatValue`,STRING:`StringValue`,BOOLEAN:`BooleanValue`,NULL:`NullValue`,ENUM:`EnumValue`,LIST:`ListValue`,OBJECT:`ObjectValue`,OBJECT_FIELD:`ObjectField`,DIRECTIVE:`Directive`,NAMED_TYPE:`NamedType`,LIST_TYPE:`ListType`,NON_NULL_TYPE:`NonNullType`},Sd=class extends Error{constructor(e,t,n,r,i,a,o){super(e),this.name=`GraphQLError`,this.message=e,i&&(this.path=i),t&&(this.nodes=Array.isArray(t)?t:[t]),n&&(this.source=n),r&&(this.positions=r),a&&(this.originalError=a);var s=o;if(!s&&a){var c=a.extensions;c&&typeof c==`object`&&(s=c)}this.extensions=s||{}}toJSON(){return{...this,message:this.message}}toString(){return this.message}get[Symbol.toStringTag](){return`GraphQLError`}},z,B;function Cd(e){return new Sd(`Syntax Error: Unexpected token at ${B} in ${e}`)}function wd(e){if(e.lastIndex=B,e.test(z))return z.slice(B,B=e.lastIndex)}var Td=/ +(?=[^\s])/y;function Ed(e){for(var t=e.split(`
`),n=``,r=0,i=0,a=t.length-1,o=0;o<t.length;o++)Td.lastIndex=0,Td.test(t[o])&&(o&&(!r||Td.lastIndex<r)&&(r=Td.lastIndex),i||=o,a=o);for(var s=i;s<=a;s++)s!==i&&(n+=`
`),n+=t[s].slice(r).replace(/\\"""/g,`"""`);return n}function V(){for(var e=0|z.charCodeAt(B++);e===9||e===10||e===13||e===32||e===35||e===44||e===65279;e=0|z.charCodeAt(B++))if(e===35)for(;(e=0|z.charCodeAt(B++))&&e!==10&&e!==13;);B--}function ef(){for(var e=B,t=0|z.charCodeAt(B++);t>=48&&t<=57||t>=65&&t<=90||t===95||t>=97&&t<=122;t=0|z.charCodeAt(B++));if(e===B-1)throw Cd(`Name`);var n=z.slice(e,--B);return V(),n}function tf(){return{kind:`Name`,value:ef()}}var nf=/(?:"""|(?:[\s\S]*?[^\\])""")/y,rf=/(?:(?:\.\d+)?[eE][+-]?\d+|\.\d+)/y;function af(e){var t;switch(z.charCodeAt(B)){case 91:B++,V();for(var n=[];z.charCodeAt(B)!==93;)n.push(af(e));return B++,V(),{kind:`ListValue`,values:n};case 123:B++,V();for(var r=[];z.charCodeAt(B)!==125;){var i=tf();if(z.charCodeAt(B++)!==58)throw Cd(`ObjectField`);V(),r.push({kind:`ObjectField`,name:i,value:af(e)})}return B++,V(),{kind:`ObjectValue`,fields:r};case 36:if(e)throw Cd(`Variable`);return B++,{kind:`Variable`,name:tf()};case 34:if(z.charCodeAt(B+1)===34&&z.charCodeAt(B+2)===34){if(B+=3,(t=wd(nf))==null)throw Cd(`StringValue`);return V(),{kind:`StringValue`,value:Ed(t.slice(0,-3)),block:!0}}var a=B,o;B++;var s=!1;for(o=0|z.charCodeAt(B++);o===92&&(B++,s=!0)||o!==10&&o!==13&&o!==34&&o;o=0|z.charCodeAt(B++));if(o!==34)throw Cd(`StringValue`);return t=z.slice(a,B),V(),{kind:`StringValue`,value:s?JSON.parse(t):t.slice(1,-1),block:!1};case 45:case 48:case 49:case 50:case 51:case 52:case 53:case 54:case 55:case 56:case 57:for(var c=B++,l;(l=0|z.charCodeAt(B++))>=48&&l<=57;);var u=z.slice(c,--B);if((l=z.charCodeAt(B))===46||l===69||l===101){if((t=wd(rf))==null)throw Cd(`FloatValue`);return V(),{kind:`FloatValue`,value:u+t}}return V(),{kind:`IntValue`,value:u};case 110:if(z.charCodeAt(B+1)===117&&z.charCodeAt(B+2)===108&&z.charCodeAt(B+3)===108)return B+=4,V(),{kind:`NullValue`};break;case 116:if(z.charCodeAt(B+1)===114&&z.charCodeAt(B+2)===117&&z.charCodeAt(B+3)===101)return B+=4,V(),{kind:`BooleanValue`,value:!0};break;case 102:if(z.charCodeAt(B+1)===97&&z.charCodeAt(B+2)===108&&z.charCodeAt(B+3)===115&&z.charCodeAt(B+4)===101)return B+=5,V(),{kind:`BooleanValue`,value:!1}}return{kind:`EnumValue`,value:ef()}}function of(e){if(z.charCodeAt(B)===40){var t=[];B++,V();do{var n=tf();if(z.charCodeAt(B++)!==58)throw Cd(`Argument`);V(),t.push({kind:`Argument`,name:n,value:af(e)})}while(z.charCodeAt(B)!==41);return B++,V(),t}}function sf(e){if(z.charCodeAt(B)===64){var t=[];do B++,t.push({kind:`Directive`,name:tf(),arguments:of(e)});while(z.charCodeAt(B)===64);return t}}function cf(){for(var e=0;z.charCodeAt(B)===91;)e++,B++,V();var t={kind:`NamedType`,name:tf()};do if(z.charCodeAt(B)===33&&(B++,V(),t={kind:`NonNullType`,type:t}),e){if(z.charCodeAt(B++)!==93)throw Cd(`NamedType`);V(),t={kind:`ListType`,type:t}}while(e--);return t}function lf(){if(z.charCodeAt(B++)!==123)throw Cd(`SelectionSet`);return V(),uf()}function uf(){var e=[];do if(z.charCodeAt(B)===46){if(z.charCodeAt(++B)!==46||z.charCodeAt(++B)!==46)throw Cd(`SelectionSet`);switch(B++,V(),z.charCodeAt(B)){case 64:e.push({kind:`InlineFragment`,typeCondition:void 0,directives:sf(!1),selectionSet:lf()});break;case 111:z.charCodeAt(B+1)===110?(B+=2,V(),e.push({kind:`InlineFragment`,typeCondition:{kind:`NamedType`,name:tf()},directives:sf(!1),selectionSet:lf()})):e.push({kind:`FragmentSpread`,name:tf(),directives:sf(!1)});break;case 123:B++,V(),e.push({kind:`InlineFragment`,typeCondition:void 0,directives:void 0,selectionSet:uf()});break;default:e.push({kind:`FragmentSpread`,name:tf(),directives:sf(!1)})}}else{var t=tf(),n=void 0;z.charCodeAt(B)===58&&(B++,V(),n=t,t=tf());var r=of(!1),i=sf(!1),a=void 0;z.charCodeAt(B)===123&&(B++,V(),a=uf()),e.push({kind:`Field`,alias:n,name:t,arguments:r,directives:i,selectionSet:a})}while(z.charCodeAt(B)!==125);return B++,V(),{kind:`SelectionSet`,selections:e}}function df(){if(V(),z.charCodeAt(B)===40){var e=[];B++,V();do{var t=void 0;if(z.charCodeAt(B)===34&&(t=af(!0)),z.charCodeAt(B++)!==36)throw Cd(`Variable`);var n=tf();if(z.charCodeAt(B++)!==58)throw Cd(`VariableDefinition`);V();var r=cf(),i=void 0;z.charCodeAt(B)===61&&(B++,V(),i=af(!0)),V();var a={kind:`VariableDefinition`,variable:{kind:`Variable`,name:n},type:r,defaultValue:i,directives:sf(!0)};t&&(a.description=t),e.push(a)}while(z.charCodeAt(B)!==41);return B++,V(),e}}function ff(e){var t=tf();if(z.charCodeAt(B++)!==111||z.charCodeAt(B++)!==110)throw Cd(`FragmentDefinition`);V();var n={kind:`FragmentDefinition`,name:t,typeCondition:{kind:`NamedType`,name:tf()},directives:sf(!1),selectionSet:lf()};return e&&(n.description=e),n}function pf(){var e=[];do{var t=void 0;if(z.charCodeAt(B)===34&&(t=af(!0)),z.charCodeAt(B)===123){if(t)throw Cd(`Document`);B++,V(),e.push({kind:`OperationDefinition`,operation:`query`,name:void 0,variableDefinitions:void 0,directives:void 0,selectionSet:uf()})}else{var n=ef();switch(n){case`fragment`:e.push(ff(t));break;case`query`:case`mutation`:case`subscription`:var r,i=void 0;(r=z.charCodeAt(B))!==40&&r!==64&&r!==123&&(i=tf());var a={kind:`OperationDefinition`,operation:n,name:i,variableDefinitions:df(),directives:sf(!1),selectionSet:lf()};t&&(a.description=t),e.push(a);break;default:throw Cd(`Document`)}}}while(B<z.length);return e}function mf(e,t){return z=e.body?e.body:e,B=0,V(),t&&t.noLocation?{kind:`Document`,definitions:pf()}:{kind:`Document`,definitions:pf(),loc:{start:0,end:z.length,startToken:void 0,endToken:void 0,source:{body:z,name:`graphql.web`,locationOffset:{line:1,column:1}}}}}function hf(e,t,n){for(var r=``,i=0;i<e.length;i++)i&&(r+=t),r+=n(e[i]);return r}var gf=`
`,_f={OperationDefinition(e){var t=``;e.description&&(t+=_f.StringValue(e.description)+`
`),t+=e.operation,e.name&&(t+=` `+e.name.value),e.variableDefinitions&&e.variableDefinitions.length&&(e.name||(t+=` `),t+=`(`+hf(e.variableDefinitions,`, `,_f.VariableDefinition)+`)`),e.directives&&e.directives.length&&(t+=` `+hf(e.directives,` `,_f.Directive));var n=_f.SelectionSet(e.selectionSet);return t===`query`?n:t+` `+n},VariableDefinition(e){var t=``;return e.description&&(t+=_f.StringValue(e.description)+` `),t+=_f.Variable(e.variable)+`: `+vf(e.type),e.defaultValue&&(t+=` = `+vf(e.defaultValue)),e.directives&&e.directives.length&&(t+=` `+hf(e.directives,` `,_f.Directive)),t},Field(e){var t=e.alias?e.alias.value+`: `+e.name.value:e.name.value;if(e.arguments&&e.arguments.length){var n=hf(e.arguments,`, `,_f.Argument);t.length+n.length+2>80?t+=`(`+(gf+=`  `)+hf(e.arguments,gf,_f.Argument)+(gf=gf.slice(0,-2))+`)`:t+=`(`+n+`)`}return e.directives&&e.directives.length&&(t+=` `+hf(e.directives,` `,_f.Directive)),e.selectionSet&&e.selectionSet.selections.length&&(t+=` `+_f.SelectionSet(e.selectionSet)),t},StringValue(e){return e.block?function(e){return`"""
`+e.replace(/"""/g,`\\"""`)+`
"""`}(e.value).replace(/\n/g,gf):function(e){return JSON.stringify(e)}(e.value)},BooleanValue:e=>``+e.value,NullValue:e=>`null`,IntValue:e=>e.value,FloatValue:e=>e.value,EnumValue:e=>e.value,Name:e=>e.value,Variable:e=>`$`+e.name.value,ListValue:e=>`[`+hf(e.values,`, `,vf)+`]`,ObjectValue:e=>`{`+hf(e.fields,`, `,_f.ObjectField)+`}`,ObjectField:e=>e.name.value+`: `+vf(e.value),Document(e){return!e.definitions||!e.definitions.length?``:hf(e.definitions,`

`,vf)},SelectionSet:e=>`{`+(gf+=`  `)+hf(e.selections,gf,vf)+(gf=gf.slice(0,-2))+`}`,Argument:e=>e.name.value+`: `+vf(e.value),FragmentSpread(e){var t=`...`+e.name.value;return e.directives&&e.directives.length&&(t+=` `+hf(e.directives,` `,_f.Directive)),t},InlineFragment(e){var t=`...`;return e.typeCondition&&(t+=` on `+e.typeCondition.name.value),e.directives&&e.directives.length&&(t+=` `+hf(e.directives,` `,_f.Directive)),t+=` `+_f.SelectionSet(e.selectionSet)},FragmentDefinition(e){var t=``;return e.description&&(t+=_f.StringValue(e.description)+`
`),t+=`fragment `+e.name.value,t+=` on `+e.typeCondition.name.value,e.directives&&e.directives.length&&(t+=` `+hf(e.directives,` `,_f.Directive)),t+` `+_f.SelectionSet(e.selectionSet)},Directive(e){var t=`@`+e.name.value;return e.arguments&&e.arguments.length&&(t+=`(`+hf(e.arguments,`, `,_f.Argument)+`)`),t},NamedType:e=>e.name.value,ListType:e=>`[`+vf(e.type)+`]`,NonNullType:e=>vf(e.type)+`!`},vf=e=>_f[e.kind](e),yf=()=>{},bf=yf;function xf(e){return{tag:0,0:e}}function Sf(e){return{tag:1,0:e}}var Cf=()=>typeof Symbol==`function`&&Symbol.asyncIterator||`@@asyncIterator`,wf=e=>e;function Tf(e){return t=>n=>{var r=bf;t((t=>{t===0?n(0):t.tag===0?(r=t[0],n(t)):e(t[0])?n(t):r(0)}))}}function Ef(e){return t=>n=>{var r=[],i=bf,a=!1,o=!1;t((t=>{o||(t===0?(o=!0,r.length||n(0)):t.tag===0?i=t[0]:(a=!1,(function(e){var t=bf;e((e=>{if(e===0){if(r.length){var s=r.indexOf(t);s>-1&&(r=r.slice()).splice(s,1),r.length||(o?n(0):a||(a=!0,i(0)))}}else e.tag===0?(r.push(t=e[0]),t(0)):r.length&&(n(e),t(0))}))})(e(t[0])),a||(a=!0,i(0))))})),n(xf((e=>{if(e===1){o||(o=!0,i(1));for(var t=0,n=r,s=r.length;t<s;t++)n[t](1);r.length=0}else{!o&&!a?(a=!0,i(0)):a=!1;for(var c=0,l=r,u=r.length;c<u;c++)l[c](0)}})))}}function ep(e){return function(e){return Ef(wf)(e)}(up(e))}function tp(e){return t=>n=>{var r=!1;t((t=>{if(!r){if(t===0)r=!0,n(0),e();else if(t.tag===0){var i=t[0];n(xf((t=>{t===1?(r=!0,i(1),e()):i(t)})))}else n(t)}}))}}function np(e){return t=>n=>{var r=!1;t((t=>{if(!r){if(t===0)r=!0,n(0);else if(t.tag===0){var i=t[0];n(xf((e=>{e===1&&(r=!0),i(e)})))}else e(t[0]),n(t)}}))}}function rp(e){return t=>n=>t((t=>{t===0?n(0):t.tag===0?(n(t),e()):n(t)}))}function ip(e){var t=[],n=bf,r=!1;return i=>{t.push(i),t.length===1&&e((e=>{if(e===0){for(var i=0,a=t,o=t.length;i<o;i++)a[i](0);t.length=0}else if(e.tag===0)n=e[0];else{r=!1;for(var s=0,c=t,l=t.length;s<l;s++)c[s](e)}})),i(xf((e=>{if(e===1){var a=t.indexOf(i);a>-1&&(t=t.slice()).splice(a,1),t.length||n(1)}else r||(r=!0,n(0))})))}}function ap(e){return t=>n=>{var r=bf,i=bf,a=!1,o=!1,s=!1,c=!1;t((t=>{if(!c){if(t===0)c=!0,s||n(0);else if(t.tag===0)r=t[0];else{s&&(i(1),i=bf),a?a=!1:(a=!0,r(0));{let l=e(t[0]);s=!0,l((e=>{s&&(e===0?(s=!1,c?n(0):a||(a=!0,r(0))):e.tag===0?(o=!1,(i=e[0])(0)):(n(e),o?o=!1:i(0)))}))}}}})),n(xf((e=>{e===1?(c||(c=!0,r(1)),s&&(s=!1,i(1))):(!c&&!a&&(a=!0,r(0)),s&&!o&&(o=!0,i(0)))})))}}function op(e){return t=>n=>{var r=bf,i=!1,a=0;t((t=>{i||(t===0?(i=!0,n(0)):t.tag===0?e<=0?(i=!0,n(0),t[0](1)):r=t[0]:a++<e?(n(t),!i&&a>=e&&(i=!0,n(0),r(1))):n(t))})),n(xf((t=>{t===1&&!i?(i=!0,r(1)):t===0&&!i&&a<e&&r(0)})))}}function sp(e){return t=>n=>{var r=bf,i=bf,a=!1;t((t=>{a||(t===0?(a=!0,i(1),n(0)):t.tag===0?(r=t[0],e((e=>{e===0||(e.tag===0?(i=e[0])(0):(a=!0,i(1),r(1),n(0)))}))):n(t))})),n(xf((e=>{e===1&&!a?(a=!0,r(1),i(1)):a||r(0)})))}}function cp(e,t){return n=>r=>{var i=bf,a=!1;n((n=>{a||(n===0?(a=!0,r(0)):n.tag===0?(i=n[0],r(n)):e(n[0])?r(n):(a=!0,t&&r(n),r(0),i(1)))}))}}function lp(e){return t=>{var n=e[Cf()]&&e[Cf()]()||e,r=!1,i=!1,a=!1,o;t(xf((async e=>{if(e===1)r=!0,n.return&&n.return();else if(i)a=!0;else{for(a=i=!0;a&&!r;)if((o=await n.next()).done)r=!0,n.return&&await n.return(),t(0);else try{a=!1,t(Sf(o.value))}catch(e){if(n.throw)(r=!!(await n.throw(e)).done)&&t(0);else throw e}i=!1}})))}}var up=function(e){return e[Cf()]?lp(e):t=>{var n=e[Symbol.iterator](),r=!1,i=!1,a=!1,o;t(xf((e=>{if(e===1)r=!0,n.return&&n.return();else if(i)a=!0;else{for(a=i=!0;a&&!r;)if((o=n.next()).done)r=!0,n.return&&n.return(),t(0);else try{a=!1,t(Sf(o.value))}catch(e){if(n.throw)(r=!!n.throw(e).done)&&t(0);else throw e}i=!1}})))}};function dp(e){return t=>{var n=!1;t(xf((r=>{r===1?n=!0:n||(n=!0,t(Sf(e)),t(0))})))}}function H(e){return t=>{var n=!1,r=e({next(e){n||t(Sf(e))},complete(){n||(n=!0,t(0))}});t(xf((e=>{e===1&&!n&&(n=!0,r())})))}}function U(){var e,t;return{source:ip(H((n=>(e=n.next,t=n.complete,yf)))),next(t){e&&e(t)},complete(){t&&t()}}}function fp(e){return t=>{var n=bf,r=!1;return t((t=>{t===0?r=!0:t.tag===0?(n=t[0])(0):r||(e(t[0]),n(0))})),{unsubscribe(){r||(r=!0,n(1))}}}}function pp(e){return new Promise((t=>{var n=bf,r;e((e=>{e===0?Promise.resolve(r).then(t):e.tag===0?(n=e[0])(0):(r=e[0],n(0))}))}))}var mp=e=>e&&typeof e.message==`string`&&(e.extensions||e.name===`GraphQLError`)?e:typeof e==`object`&&typeof e.message==`string`?new Sd(e.message,e.nodes,e.source,e.positions,e.path,e,e.extensions||{}):new Sd(e),hp=class extends Error{constructor(e){var t=(e.graphQLErrors||[]).map(mp),n=((e,t)=>{var n=``;if(e)return`[Network] ${e.message}`;if(t)for(var r=0,i=t.length;r<i;r++)n&&(n+=`
`),n+=`[GraphQL] ${t[r].message}`;return n})(e.networkError,t);super(n),this.name=`CombinedError`,this.message=n,this.graphQLErrors=t,this.networkError=e.networkError,this.response=e.response}toString(){return this.message}},gp=(e,t)=>{for(var n=0|(t||5381),r=0,i=0|e.length;r<i;r++)n=(n<<5)+n+e.charCodeAt(r);return n},_p=new Set,vp=new WeakMap,yp=(e,t)=>{if(e===null||_p.has(e))return`null`;if(typeof e!=`object`)return JSON.stringify(e)||``;if(e.toJSON)return yp(e.toJSON(),t);if(Array.isArray(e)){for(var n=`[`,r=0,i=e.length;r<i;r++)n.length>1&&(n+=`,`),n+=yp(e[r],t)||`null`;return n+=`]`}if(!t&&(Cp!==Sp&&e instanceof Cp||wp!==Sp&&e instanceof wp))return`null`;var a=Object.keys(e).sort();if(!a.length&&e.constructor&&Object.getPrototypeOf(e).constructor!==Object.prototype.constructor){var o=vp.get(e)||Math.random().toString(36).slice(2);return vp.set(e,o),yp({__key:o},t)}_p.add(e);for(var s=`{`,c=0,l=a.length;c<l;c++){var u=yp(e[a[c]],t);u&&(s.length>1&&(s+=`,`),s+=yp(a[c],t)+`:`+u)}return _p.delete(e),s+=`}`},bp=(e,t,n)=>{if(!(typeof n!=`object`||!n||n.toJSON||_p.has(n))){if(Array.isArray(n))for(var r=0,i=n.length;r<i;r++)bp(e,`${t}.${r}`,n[r]);else if(n instanceof Cp||n instanceof wp)e.set(t,n);else for(var a in _p.add(n),n)bp(e,`${t}.${a}`,n[a])}},xp=(e,t)=>(_p.clear(),yp(e,t||!1)),Sp=class{},Cp=typeof File<`u`?File:Sp,wp=typeof Blob<`u`?Blob:Sp,Tp=/("{3}[\s\S]*"{3}|"(?:\\.|[^"])*")/g,Ep=/(?:#[^\n\r]+)?(?:[\r\n]+|$)/g,em=(e,t)=>t%2==0?e.replace(Ep,`
`):e,tm=e=>e.split(Tp).map(em).join(``).trim(),nm=new Map,rm=new Map,im=e=>{var t;return typeof e==`string`?t=tm(e):e.loc&&rm.get(e.__key)===e?t=e.loc.source.body:(t=nm.get(e)||tm((gf=`
`,_f[e.kind]?_f[e.kind](e):``)),nm.set(e,t)),typeof e!=`string`&&!e.loc&&(e.loc={start:0,end:t.length,source:{body:t,name:`gql`,locationOffset:{line:1,column:1}}}),t},am=e=>{var t;if(e.documentId)t=gp(e.documentId);else if(t=gp(im(e)),e.definitions){var n=cm(e);n&&(t=gp(`
# ${n}`,t))}return t},om=e=>{var t,n;return typeof e==`string`?(t=am(e),n=rm.get(t)||mf(e,{noLocation:!0})):(t=e.__key||am(e),n=rm.get(t)||e),n.loc||im(n),n.__key=t,rm.set(t,n),n},sm=(e,t,n)=>{var r=t||{},i=om(e),a=xp(r,!0),o=i.__key;return a!==`{}`&&(o=gp(a,o)),{key:o,query:i,variables:r,extensions:n}},cm=e=>{for(var t=0,n=e.definitions.length;t<n;t++){var r=e.definitions[t];if(r.kind===xd.OPERATION_DEFINITION)return r.name?r.name.value:void 0}},lm=(e,t,n)=>{var r=t.payload||t;if(!(`data`in r||`errors`in r&&Array.isArray(r.errors)))throw Error(`No Content`);var i=e.kind===`subscription`;return{operation:e,data:r.data,error:Array.isArray(r.errors)?new hp({graphQLErrors:r.errors,response:n}):void 0,extensions:r.extensions?{...r.extensions}:void 0,hasNext:t.hasNext==null?i:t.hasNext,stale:!1}},um=(e,t)=>{if(typeof e==`object`&&e){if(Array.isArray(e)){e=[...e];for(var n=0,r=t.length;n<r;n++)e[n]=um(e[n],t[n]);return e}if(!e.constructor||e.constructor===Object){for(var i in e={...e},t)e[i]=um(e[i],t[i]);return e}}return t},dm=(e,t,n,r)=>{var i=e.error?e.error.graphQLErrors:[],a=!!e.extensions||!!(t.payload||t).extensions,o={...e.extensions,...(t.payload||t).extensions},s=t.incremental;`path`in t&&(s=[t]);var c={data:e.data};if(s)for(var l=function(){var e=s[u];Array.isArray(e.errors)&&i.push(...e.errors),e.extensions&&(Object.assign(o,e.extensions),a=!0);var t=`data`,n=c,l=[];if(e.path)l=e.path;else if(r){var d=r.find((t=>t.id===e.id));l=e.subPath?[...d.path,...e.subPath]:d.path}for(var f=0,p=l.length;f<p;t=l[f++])n=n[t]=Array.isArray(n[t])?[...n[t]]:{...n[t]};if(e.items)for(var m=+t>=0?t:0,h=0,g=e.items.length;h<g;h++)n[m+h]=um(n[m+h],e.items[h]);else e.data!==void 0&&(n[t]=um(n[t],e.data))},u=0,d=s.length;u<d;u++)l();else c.data=(t.payload||t).data||e.data,i=t.errors||t.payload&&t.payload.errors||i;return{operation:e.operation,data:c.data,error:i.length?new hp({graphQLErrors:i,response:n}):void 0,extensions:a?o:void 0,hasNext:t.hasNext==null?e.hasNext:t.hasNext,stale:!1}},fm=(e,t,n)=>({operation:e,data:void 0,error:new hp({networkError:t,response:n}),extensions:void 0,hasNext:!1,stale:!1});function pm(e){var t={query:void 0,documentId:void 0,operationName:cm(e.query),variables:e.variables||void 0,extensions:e.extensions};return`documentId`in e.query&&e.query.documentId&&(!e.query.definitions||!e.query.definitions.length)?t.documentId=e.query.documentId:e.extensions&&e.extensions.persistedQuery&&!e.extensions.persistedQuery.miss||(t.query=im(e.query)),t}var mm=(e,t)=>{var n=e.kind===`query`&&e.context.preferGetMethod;if(!n||!t)return e.context.url;var r=hm(e.context.url);for(var i in t){var a=t[i];a&&r[1].set(i,typeof a==`object`?xp(a):a)}var o=r.join(`?`);return o.length>2047&&n!==`force`?(e.context.preferGetMethod=!1,e.context.url):o},hm=e=>{var t=e.indexOf(`?`);return t>-1?[e.slice(0,t),new URLSearchParams(e.slice(t+1))]:[e,new URLSearchParams]},gm=(e,t)=>{if(t&&!(e.kind===`query`&&e.context.preferGetMethod)){var n=xp(t),r=(e=>{var t=new Map;return(Cp!==Sp||wp!==Sp)&&(_p.clear(),bp(t,`variables`,e)),t})(t.variables);if(r.size){var i=new FormData;i.append(`operations`,n),i.append(`map`,xp({...[...r.keys()].map((e=>[e]))}));var a=0;for(var o of r.values())i.append(``+a++,o);return i}return n}},_m=(e,t)=>{var n={accept:e.kind===`subscription`?`text/event-stream, multipart/mixed`:`application/graphql-response+json, application/graphql+json, application/json, text/event-stream, multipart/mixed`},r=(typeof e.context.fetchOptions==`function`?e.context.fetchOptions():e.context.fetchOptions)||{};if(r.headers){if((e=>`has`in e&&!Object.keys(e).length)(r.headers))r.headers.forEach(((e,t)=>{n[t]=e}));else if(Array.isArray(r.headers))r.headers.forEach(((e,t)=>{Array.isArray(e)?n[e[0]]?n[e[0]]=`${n[e[0]]},${e[1]}`:n[e[0]]=e[1]:n[t]=e}));else for(var i in r.headers)n[i.toLowerCase()]=r.headers[i]}var a=gm(e,t);return typeof a==`string`&&!n[`content-type`]&&(n[`content-type`]=`application/json`),{...r,method:a?`POST`:`GET`,body:a,headers:n}},vm=/boundary="?([^=";]+)"?/i,ym=/data: ?([^\n]+)/;async function*bm(e){if(e.body[Symbol.asyncIterator])for await(var t of e.body)yield t;else{var n=e.body.getReader(),r;try{for(;!(r=await n.read()).done;)yield r.value}finally{n.cancel()}}}async function*xm(e,t){var n=typeof TextDecoder<`u`?new TextDecoder:null,r=``,i;for await(var a of e)for(r+=a.constructor.name===`Buffer`?a.toString():n.decode(a,{stream:!0});(i=r.indexOf(t))>-1;)yield r.slice(0,i),r=r.slice(i+t.length)}async function*Sm(e,t,n){var r=!0,i=null,a;try{yield await Promise.resolve();var o=(a=await(e.context.fetch||fetch)(t,n)).headers.get(`Content-Type`)||``,s=/multipart\/mixed/i.test(o)?async function*(e,t){var n=e.match(vm),r=`--`+(n?n[1]:`-`),i=!0,a;for await(var o of xm(bm(t),`\r
`+r)){if(i){i=!1;var s=o.indexOf(r);if(s>-1)o=o.slice(s+r.length);else continue}try{yield a=JSON.parse(o.slice(o.indexOf(`\r
\r
`)+4))}catch(e){if(!a)throw e}if(a&&!1===a.hasNext)break}a&&!1!==a.hasNext&&(yield{hasNext:!1})}(o,a):/text\/event-stream/i.test(o)?async function*(e){var t;for await(var n of xm(bm(e),`

`)){var r=n.match(ym);if(r){var i=r[1];try{yield t=JSON.parse(i)}catch(e){if(!t)throw e}if(t&&!1===t.hasNext)break}}t&&!1!==t.hasNext&&(yield{hasNext:!1})}(a):/text\//i.test(o)?async function*(e){var t=await e.text();try{yield JSON.parse(t)}catch{throw Error(t)}}(a):async function*(e){yield JSON.parse(await e.text())}(a),c;for await(var l of s)l.pending&&!i?c=l.pending:l.pending&&(c=[...c,...l.pending]),i=i?dm(i,l,a,c):lm(e,l,a),r=!1,yield i,r=!0;i||(yield i=lm(e,{},a))}catch(t){if(!r)throw t;yield fm(e,a&&(a.status<200||a.status>=300)&&a.statusText?Error(a.statusText):t,a)}}function Cm(e){var t=t=>e(t);return t.toPromise=()=>pp(op(1)(Tf((e=>!e.stale&&!e.hasNext))(t))),t.then=(e,n)=>t.toPromise().then(e,n),t.subscribe=e=>fp(e)(t),t}function wm(e,t,n){return{...t,kind:e,context:t.context?{...t.context,...n}:n||t.context}}var Tm=()=>{},Em=({forward:e,dispatchDebug:t})=>t=>ep([Ef((e=>{var n=pm(e),r=mm(e,n),i=_m(e,n);return sp(Tf((t=>t.kind===`teardown`&&t.key===e.key))(t))(function(e,t,n){var r;return typeof AbortController<`u`&&(n.signal=(r=new AbortController).signal),tp((()=>{r&&r.abort()}))(Tf((e=>!!e))(lp(Sm(e,t,n))))}(e,r,i))}))(Tf((e=>e.kind!==`teardown`&&(e.kind!==`subscription`||!!e.context.fetchSubscriptions)))(t)),e(Tf((e=>e.kind===`teardown`||e.kind===`subscription`&&!e.context.fetchSubscriptions))(t))]),eh=e=>({client:t,forward:n,dispatchDebug:r})=>e.reduceRight(((e,n)=>n({client:t,forward(t){return ip(e(ip(t)))},dispatchDebug(e){}})),n),th=({dispatchDebug:e})=>e=>Tf((e=>!1))(e),nh=function e(t){var n=0,r=new Map,i=new Map,a=new Set,o=[],s={url:t.url,fetchSubscriptions:t.fetchSubscriptions,fetchOptions:t.fetchOptions,fetch:t.fetch,preferGetMethod:t.preferGetMethod==null?`within-url-limit`:t.preferGetMethod,requestPolicy:t.requestPolicy||`cache-first`},c=U();function l(e){e.kind!==`mutation`&&e.kind!==`teardown`&&a.has(e.key)||(e.kind===`teardown`?a.delete(e.key):e.kind!==`mutation`&&a.add(e.key),c.next(e))}var u=!1;function d(e){if(e&&l(e),!u){for(u=!0;u&&(e=o.shift());)l(e);u=!1}}var f=e=>{var t=sp(Tf((t=>t.kind===`teardown`&&t.key===e.key))(c.source))(Tf((t=>t.operation.kind===e.kind&&t.operation.key===e.key&&(!t.operation.context._instance||t.operation.context._instance===e.context._instance)))(g));return t=e.kind===`query`?ap((t=>{var n=dp(t);return t.stale||t.hasNext?n:ep([n,function(e){return t=>n=>t((t=>{t===0||t.tag===0?n(t):n(Sf(e(t[0])))}))}((()=>(t.stale=!0,t)))(op(1)(Tf((t=>t.key===e.key))(c.source)))])}))(t):cp((e=>!!e.hasNext),!0)(t),t=e.kind===`mutation`?rp((()=>{l(e)}))(t):tp((()=>{a.delete(e.key),r.delete(e.key),i.delete(e.key),u=!1;for(var t=o.length-1;t>=0;t--)o[t].key===e.key&&o.splice(t,1);l(wm(`teardown`,e,e.context))}))(np((t=>{if(t.stale){if(!t.hasNext)a.delete(e.key);else for(var n=0;n<o.length;n++){var i=o[n];if(i.key===t.operation.key){a.delete(i.key);break}}}else t.hasNext||a.delete(e.key);r.set(e.key,t)}))(t)),ip(t)},p=this instanceof e?this:Object.create(e.prototype),m=Object.assign(p,{suspense:!!t.suspense,operations$:c.source,reexecuteOperation(e){if(e.kind===`teardown`)d(e);else if(e.kind===`mutation`)o.push(e),Promise.resolve().then(d);else if(i.has(e.key)){for(var t=!1,n=0;n<o.length;n++)o[n].key===e.key&&(o[n]=e,t=!0);t||a.has(e.key)&&e.context.requestPolicy!==`network-only`?(a.delete(e.key),Promise.resolve().then(d)):(o.push(e),Promise.resolve().then(d))}},createRequestOperation(e,t,r){return r||={},wm(e,t,{_instance:e===`mutation`?n=n+1|0:void 0,...s,...r,requestPolicy:r.requestPolicy||s.requestPolicy,suspense:r.suspense||!1!==r.suspense&&m.suspense})},executeRequestOperation(e){return e.kind===`mutation`?Cm(f(e)):Cm(function(e){return t=>e()(t)}((()=>{var t=i.get(e.key);t||i.set(e.key,t=f(e)),t=rp((()=>{d(e)}))(t);var n=r.get(e.key);return e.kind===`query`&&n&&(n.stale||n.hasNext)?ap(dp)(ep([t,Tf((t=>t===r.get(e.key)))(dp(n))])):t})))},executeQuery(e,t){var n=m.createRequestOperation(`query`,e,t);return m.executeRequestOperation(n)},executeSubscription(e,t){var n=m.createRequestOperation(`subscription`,e,t);return m.executeRequestOperation(n)},executeMutation(e,t){var n=m.createRequestOperation(`mutation`,e,t);return m.executeRequestOperation(n)},readQuery(e,t,n){var r=null;return fp((e=>{r=e}))(m.query(e,t,n)).unsubscribe(),r},query:(e,t,n)=>m.executeQuery(sm(e,t),n),subscription:(e,t,n)=>m.executeSubscription(sm(e,t),n),mutation:(e,t,n)=>m.executeMutation(sm(e,t),n)}),h=Tm,g=ip(eh(t.exchanges)({client:m,dispatchDebug:h,forward:th({dispatchDebug:h})})(c.source));return function(e){fp((e=>{}))(e)}(g),m};function rh(e,t){let n=(e,t)=>(n,r)=>sh(e,r)?`${t} “${e[r]??r}”`:n;return e.replace(/\bat ([A-Z_]+)\b/g,n(ch,`at the level`)).replace(/\bprotection ([A-Z_]+)\b/g,n(dh,`protection`)).replace(/\b([Tt])h(?:e|is) caller('s)?/g,(e,n,r)=>t?t+(r??``):(n===`T`?`Your`:`your`)+(r?``:` account`))}function ih(e){let t=e.replace(/([a-z])([A-Z])/g,`$1 $2`).replaceAll(`_`,` `).toLowerCase().replace(/\bapi\b/,`API`);return t.charAt(0).toUpperCase()+t.slice(1)}function ah(e,t,n=`${t}s`){return`${e.toLocaleString(`en`)} ${e===1?t:n}`}function oh(e){return Object.keys(e).map(t=>({value:t,label:e[t]}))}function sh(e,t){return t!==void 0&&Object.hasOwn(e,t)?t:void 0}var ch={NONE:`None`,READ_ONLY:`See`,EDIT_ONLY:`Edit`,CREATE_AND_EDIT:`Create and edit`,FULL_CONTROL:`Full control`},lh={ACTIVE:`Active`,PENDING_APPROVAL:`Awaits approval`,PENDING_VERIFICATION:`Unconfirmed`,BANNED:`Banned`},uh={CLOSED:`Closed`,INVITE_ONLY:`By invitation`,MODERATED:`On request`,OPEN:`Open to all`},dh={LOGIN:`Changing the login`,EMAIL:`Changing the e-mail address`,PASSWORD:`Setting the password`,STATUS:`Banning and approving`,ROLES:`Changing roles and rights`,DELETION:`Deleting`,IDENTITIES:`Changing linked accounts`,ALL_EDITS:`Every other edit`},fh=[`public`,`user`,`member`,`member`,`member`,`executive`,`executive`,`executive`,`executive`,`executive`].map((e,t)=>({value:String(t),label:`${t} (${e})`})),ph={ACTIVE:`Joined`,REQUESTED:`Asked to join`,INVITED:`Invited`},mh=class e extends Error{details;constructor(e,t={}){super(e),this.details=t}static from(t){return t instanceof e?t:new e(t instanceof Error?t.message:String(t))}},hh=new nh({url:`/graphql`,exchanges:[Em],preferGetMethod:!1,fetchOptions:{headers:{accept:`application/json`}}}),gh={onEnded:()=>{},onReauthRequired:()=>Promise.resolve(!1)};function _h({data:e,error:t}){let n=t?.graphQLErrors[0];if(n){let e=n.extensions;throw e.code===`UNAUTHENTICATED`&&gh.onEnded(),new mh(rh(e.reason??n.message),e)}if(!e)throw new mh(`The server cannot be reached. Check your connection and try again.`);return e}async function vh(e,t){return _h(await hh.query(e.toString(),t).toPromise())}async function yh(e,t){let n=async()=>_h(await hh.mutation(e.toString(),t).toPromise());try{return await n()}catch(e){if(mh.from(e).details.rule===`FRESH_SIGN_IN`&&await gh.onReauthRequired())return n();throw e}}function bh(e){if(e==null)throw new mh(`The server gave no answer.`);return e}var xh=new Set;async function Sh(){await Promise.all([...xh].map(e=>e()))}function Ch(e,t){let n=t&&JSON.stringify(t),[r,i]=S.useState({});return S.useEffect(()=>{if(!n)return;let t=Promise.resolve(),r=!1,a=async()=>{if(r=!1,!xh.has(o))return;let t=await vh(e,JSON.parse(n)).then(e=>({data:e,failure:void 0}),e=>{let t=mh.from(e);return t.details.code===`FORBIDDEN`?{data:void 0,failure:t}:{failure:t}});xh.has(o)&&pi.flushSync(()=>i(e=>({data:e.key===n?e.data:void 0,...t,key:n})))},o=()=>(r||(t=t.then(a)),r=!0,t);return xh.add(o),o(),()=>void xh.delete(o)},[e,n]),n?{data:r.data,failure:r.key===n?r.failure:void 0,loading:r.key!==n}:{loading:!1}}function wh(e){S.useEffect(()=>{if(e===null)return;let t=setInterval(()=>void(document.hidden||Sh()),e);return()=>clearInterval(t)},[e])}var W=class extends String{__apiType;value;__meta__;constructor(e,t){super(e),this.value=e,this.__meta__=t}toString(){return this.value}};new W(`
    fragment Person on Contact {
  userId
  displayName
  user {
    login
  }
}
    `,{fragmentName:`Person`}),new W(`
    fragment Lock on Lock {
  action
  rule
  reason
}
    `,{fragmentName:`Lock`}),new W(`
    fragment Account on User {
  id
  version
  login
  email
  pendingEmail
  emailVerified
  firstName
  lastName
  displayName
  phone
  locale
  timeZone
  status
  banReason
  service
  superAdmin
  mustChangePassword
  attributes
  createdAt
  deletedAt
  lastSignInAt
  lastSeenAt
  clearance {
    level
    effectiveLevel
    expiresAt
    homeSite
  }
  createdBy {
    ...Person
  }
  locks {
    ...Lock
  }
}
    fragment Lock on Lock {
  action
  rule
  reason
}
fragment Person on Contact {
  userId
  displayName
  user {
    login
  }
}`,{fragmentName:`Account`}),new W(`
    fragment Named on Node {
  __typename
  id
  ... on User {
    displayName
  }
  ... on Group {
    name
  }
  ... on Role {
    key
    name
  }
  ... on Profile {
    name
  }
  ... on Module {
    key
    name
  }
  ... on Resource {
    title
  }
}
    `,{fragmentName:`Named`}),new W(`
    fragment Entry on AuditEvent {
  id
  at
  action
  targetId
  allowed
  rule
  occurrences
  actor {
    ...Person
  }
  impersonator {
    ...Person
  }
  changes {
    field
    before
    after
  }
}
    fragment Person on Contact {
  userId
  displayName
  user {
    login
  }
}`,{fragmentName:`Entry`}),new W(`
    fragment Decision on Decision {
  allowed
  rule
  reason
  trace
}
    `,{fragmentName:`Decision`}),new W(`
    fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
    `,{fragmentName:`Paging`}),new W(`
    fragment ContactPage on ContactConnection {
  totalCount
  pageInfo {
    ...Paging
  }
  nodes {
    ...Person
  }
}
    fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment Person on Contact {
  userId
  displayName
  user {
    login
  }
}`,{fragmentName:`ContactPage`}),new W(`
    fragment GroupName on Group {
  id
  name
  ancestors {
    id
    name
  }
}
    `,{fragmentName:`GroupName`}),new W(`
    fragment GroupDetails on Group {
  ...GroupName
  version
  description
  isDefault
  deletedAt
  joinPolicy
  autoJoin
  givesReach
  private
  homepagePublic
  membersCanEdit
  feedEnabled
  locks {
    ...Lock
  }
}
    fragment Lock on Lock {
  action
  rule
  reason
}
fragment GroupName on Group {
  id
  name
  ancestors {
    id
    name
  }
}`,{fragmentName:`GroupDetails`}),new W(`
    fragment Joinable on Group {
  id
  name
  description
  joinPolicy
  viewerCan
  viewerMembership {
    kind
    state
  }
}
    `,{fragmentName:`Joinable`}),new W(`
    fragment ResourceDetails on Resource {
  id
  version
  key
  title
  url
  clearance
  public
  createdAt
  type {
    key
  }
  parent {
    id
    title
  }
  owner {
    ...Person
  }
  groups {
    ...GroupName
  }
  grants {
    edit
    delete
    user {
      ...Person
    }
    role {
      key
      name
    }
  }
  contentKeys {
    roles
    expiresAt
    user {
      ...Person
    }
    group {
      id
      name
    }
  }
  creatableTypes {
    key
  }
  locks {
    ...Lock
  }
}
    fragment Lock on Lock {
  action
  rule
  reason
}
fragment Person on Contact {
  userId
  displayName
  user {
    login
  }
}
fragment GroupName on Group {
  id
  name
  ancestors {
    id
    name
  }
}`,{fragmentName:`ResourceDetails`}),new W(`
    fragment Grant on PermissionGrant {
  key
  level
  direct
  viaRoles
}
    `,{fragmentName:`Grant`}),new W(`
    fragment RoleDetails on Role {
  id
  version
  key
  name
  description
  builtIn
  protections
  permissions {
    ...Grant
  }
  locks {
    ...Lock
  }
}
    fragment Lock on Lock {
  action
  rule
  reason
}
fragment Grant on PermissionGrant {
  key
  level
  direct
  viaRoles
}`,{fragmentName:`RoleDetails`}),new W(`
    fragment ProfileDetails on Profile {
  id
  version
  name
  description
  deletedAt
  modules {
    key
    name
    defaultSettings
  }
  locks {
    ...Lock
  }
}
    fragment Lock on Lock {
  action
  rule
  reason
}`,{fragmentName:`ProfileDetails`}),new W(`
    fragment WebhookDetails on Webhook {
  id
  url
  description
  actions
  active
}
    `,{fragmentName:`WebhookDetails`});var Th=new W(`
    query AccountOf($id: ID!) {
  user(id: $id) {
    ...Account
  }
}
    fragment Account on User {
  id
  version
  login
  email
  pendingEmail
  emailVerified
  firstName
  lastName
  displayName
  phone
  locale
  timeZone
  status
  banReason
  service
  superAdmin
  mustChangePassword
  attributes
  createdAt
  deletedAt
  lastSignInAt
  lastSeenAt
  clearance {
    level
    effectiveLevel
    expiresAt
    homeSite
  }
  createdBy {
    ...Person
  }
  locks {
    ...Lock
  }
}
fragment Lock on Lock {
  action
  rule
  reason
}
fragment Person on Contact {
  userId
  displayName
  user {
    login
  }
}`),Eh=new W(`
    query Attributes {
  modules {
    attributes {
      key
      label
      type
      choices
      administrative
    }
  }
}
    `),eg=new W(`
    query Credentials($id: ID!) {
  user(id: $id) {
    secondFactors {
      id
      kind
      name
      createdAt
      lastUsedAt
    }
    recoveryCodesLeft
    identities {
      id
      provider
      subject
      createdAt
    }
    sessions {
      id
      current
      createdAt
      expiresAt
      address
      userAgent
    }
  }
}
    `),tg=new W(`
    query TokensOf($id: ID!) {
  user(id: $id) {
    apiTokens {
      id
      name
      readOnly
      module
      landingGroup {
        id
        name
      }
      expiresAt
      lastUsedAt
    }
    modules {
      key
      name
    }
  }
}
    `),ng=new W(`
    query ModulesOf($id: ID!) {
  user(id: $id) {
    modules {
      key
      name
      defaultSettings
    }
  }
}
    `),rg=new W(`
    query UserSettings($id: ID!, $module: String!) {
  user(id: $id) {
    own: settings(module: $module, inherited: false)
    effective: settings(module: $module)
  }
}
    `),ig=new W(`
    query PersonalData {
  viewer {
    personalData
  }
}
    `),ag=new W(`
    mutation UpdateUser($id: ID!, $input: UpdateUserInput!, $ifVersion: Int) {
  updateUser(id: $id, input: $input, ifVersion: $ifVersion) {
    __typename
  }
}
    `),og=new W(`
    mutation SetAttributes($userId: ID!, $values: JSON!) {
  setUserAttributes(userId: $userId, values: $values) {
    __typename
  }
}
    `),sg=new W(`
    mutation SetUserSettings($userId: ID!, $module: String!, $values: JSON!) {
  setUserSettings(userId: $userId, module: $module, values: $values) {
    __typename
  }
}
    `),cg=new W(`
    mutation DeleteUser($id: ID!, $permanent: Boolean) {
  deleteUser(id: $id, permanent: $permanent) {
    id
  }
}
    `),lg=new W(`
    mutation ResetFeeds($userId: ID!) {
  resetFeedToken(userId: $userId) {
    ok
  }
}
    `),ug=new W(`
    mutation SetPassword($userId: ID!, $password: String!, $mustChange: Boolean) {
  setUserPassword(userId: $userId, password: $password, mustChange: $mustChange) {
    __typename
  }
}
    `),dg=new W(`
    mutation SendReset($userId: ID!) {
  sendPasswordReset(userId: $userId) {
    ok
  }
}
    `),fg=new W(`
    mutation StartTotp {
  startTotp {
    challenge
    secret
    uri
  }
}
    `),pg=new W(`
    mutation ConfirmTotp($challenge: String!, $code: String!) {
  confirmTotp(challenge: $challenge, code: $code) {
    recoveryCodes
  }
}
    `),mg=new W(`
    mutation NewRecoveryCodes {
  regenerateRecoveryCodes {
    recoveryCodes
  }
}
    `),hg=new W(`
    mutation StartPasskey {
  startPasskeyRegistration {
    challenge
    options
  }
}
    `),gg=new W(`
    mutation FinishPasskey($challenge: String!, $name: String!, $response: JSON!) {
  finishPasskeyRegistration(
    challenge: $challenge
    name: $name
    response: $response
  ) {
    recoveryCodes
  }
}
    `),_g=new W(`
    mutation RemoveFactor($id: ID!) {
  removeSecondFactor(id: $id) {
    __typename
  }
}
    `),vg=new W(`
    mutation ResetFactors($userId: ID!) {
  resetSecondFactors(userId: $userId) {
    __typename
  }
}
    `),yg=new W(`
    mutation LinkIdentity($provider: String!, $login: String!, $password: String!) {
  linkIdentity(provider: $provider, login: $login, password: $password) {
    __typename
  }
}
    `),bg=new W(`
    mutation UnlinkIdentity($id: ID!) {
  unlinkIdentity(id: $id) {
    __typename
  }
}
    `),xg=new W(`
    mutation RevokeSession($id: ID!) {
  revokeSession(id: $id) {
    id
  }
}
    `),Sg=new W(`
    mutation CreateToken($input: CreateApiTokenInput!) {
  createApiToken(input: $input) {
    token
  }
}
    `),Cg=new W(`
    mutation RotateToken($id: ID!) {
  rotateApiToken(id: $id) {
    token
  }
}
    `),wg=new W(`
    mutation RevokeToken($id: ID!) {
  revokeApiToken(id: $id) {
    id
  }
}
    `),Tg=new W(`
    query NameOf($id: ID!) {
  node(id: $id) {
    ...Named
  }
}
    fragment Named on Node {
  __typename
  id
  ... on User {
    displayName
  }
  ... on Group {
    name
  }
  ... on Role {
    key
    name
  }
  ... on Profile {
    name
  }
  ... on Module {
    key
    name
  }
  ... on Resource {
    title
  }
}`),Eg=new W(`
    query Site {
  systemSettings {
    siteName
    registrationOpen
  }
  providers {
    key
    name
    startUrl
  }
}
    `),e_=new W(`
    query Session {
  viewer {
    user {
      id
      login
      displayName
      mustChangePassword
    }
    impersonating
    impersonator {
      displayName
    }
    hasPassword
    areas
    canCreate
    locks {
      ...Lock
    }
  }
}
    fragment Lock on Lock {
  action
  rule
  reason
}`),t_=new W(`
    query FindPeople($search: String, $includeReachable: Boolean!) {
  users(filter: {search: $search}, orderBy: DISPLAY_NAME, first: 20) {
    nodes {
      id
      displayName
      login
    }
  }
  reachableUsers(search: $search, first: 20) @include(if: $includeReachable) {
    nodes {
      userId
      displayName
    }
  }
}
    `),n_=new W(`
    query FindGroups($filter: GroupFilter) {
  groups(filter: $filter, first: 20) {
    nodes {
      ...GroupName
    }
  }
}
    fragment GroupName on Group {
  id
  name
  ancestors {
    id
    name
  }
}`),r_=new W(`
    query FindResources($search: String) {
  resources(filter: {search: $search}, first: 20) {
    nodes {
      key
      title
    }
  }
}
    `),i_=new W(`
    query RoleChoices {
  roles {
    key
    name
    locks {
      ...Lock
    }
  }
}
    fragment Lock on Lock {
  action
  rule
  reason
}`),a_=new W(`
    query ProfileChoices {
  profiles {
    id
    name
    locks {
      ...Lock
    }
  }
}
    fragment Lock on Lock {
  action
  rule
  reason
}`),o_=new W(`
    query ModuleChoices {
  modules {
    key
    name
  }
}
    `),s_=new W(`
    query Catalogue {
  permissions {
    key
    kind
    description
    moduleKey
  }
  modules {
    key
    name
  }
  roles {
    key
    name
  }
  viewer {
    grantable {
      key
      level
    }
  }
}
    `),c_=new W(`
    query Entries($filter: AuditFilter, $first: Int, $after: String) {
  auditEvents(filter: $filter, first: $first, after: $after) {
    pageInfo {
      ...Paging
    }
    nodes {
      ...Entry
      target {
        ...Named
      }
    }
  }
}
    fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment Person on Contact {
  userId
  displayName
  user {
    login
  }
}
fragment Named on Node {
  __typename
  id
  ... on User {
    displayName
  }
  ... on Group {
    name
  }
  ... on Role {
    key
    name
  }
  ... on Profile {
    name
  }
  ... on Module {
    key
    name
  }
  ... on Resource {
    title
  }
}
fragment Entry on AuditEvent {
  id
  at
  action
  targetId
  allowed
  rule
  occurrences
  actor {
    ...Person
  }
  impersonator {
    ...Person
  }
  changes {
    field
    before
    after
  }
}`),l_=new W(`
    query EntryOf($id: ID!) {
  node(id: $id) {
    __typename
    ...Entry
    ... on AuditEvent {
      target {
        ...Named
      }
    }
  }
}
    fragment Person on Contact {
  userId
  displayName
  user {
    login
  }
}
fragment Named on Node {
  __typename
  id
  ... on User {
    displayName
  }
  ... on Group {
    name
  }
  ... on Role {
    key
    name
  }
  ... on Profile {
    name
  }
  ... on Module {
    key
    name
  }
  ... on Resource {
    title
  }
}
fragment Entry on AuditEvent {
  id
  at
  action
  targetId
  allowed
  rule
  occurrences
  actor {
    ...Person
  }
  impersonator {
    ...Person
  }
  changes {
    field
    before
    after
  }
}`),u_=new W(`
    query Actions {
  __schema {
    mutationType {
      fields {
        name
      }
    }
  }
}
    `),d_=new W(`
    query CheckPermission($key: String!, $level: AccessLevel, $as: ID) {
  decision: checkPermission(key: $key, level: $level, as: $as) {
    ...Decision
  }
}
    fragment Decision on Decision {
  allowed
  rule
  reason
  trace
}`),f_=new W(`
    query CheckUser($id: ID!, $action: UserAction!, $as: ID) {
  decision: checkUser(id: $id, action: $action, as: $as) {
    ...Decision
  }
}
    fragment Decision on Decision {
  allowed
  rule
  reason
  trace
}`),p_=new W(`
    query CheckGroup($id: ID!, $action: GroupAction!, $as: ID) {
  decision: checkGroup(id: $id, action: $action, as: $as) {
    ...Decision
  }
}
    fragment Decision on Decision {
  allowed
  rule
  reason
  trace
}`),m_=new W(`
    query CheckModule($key: String!, $as: ID) {
  decision: checkModule(key: $key, as: $as) {
    ...Decision
  }
}
    fragment Decision on Decision {
  allowed
  rule
  reason
  trace
}`),h_=new W(`
    query CheckResource($key: String!, $action: ResourceAction, $as: ID) {
  decision: checkResource(key: $key, action: $action, as: $as) {
    allowed
    rule
    reason
    trace
  }
}
    `),g_=new W(`
    query WhoHolds($key: String!, $level: AccessLevel, $first: Int, $after: String) {
  who: whoHolds(key: $key, level: $level, first: $first, after: $after) {
    ...ContactPage
  }
}
    fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment Person on Contact {
  userId
  displayName
  user {
    login
  }
}
fragment ContactPage on ContactConnection {
  totalCount
  pageInfo {
    ...Paging
  }
  nodes {
    ...Person
  }
}`),__=new W(`
    query WhoCanManage($id: ID!, $action: UserAction!, $first: Int, $after: String) {
  who: whoCanManage(userId: $id, action: $action, first: $first, after: $after) {
    ...ContactPage
  }
}
    fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment Person on Contact {
  userId
  displayName
  user {
    login
  }
}
fragment ContactPage on ContactConnection {
  totalCount
  pageInfo {
    ...Paging
  }
  nodes {
    ...Person
  }
}`),v_=new W(`
    query WhoCanAccess($key: String!, $action: ResourceAction, $first: Int, $after: String) {
  who: whoCanAccess(key: $key, action: $action, first: $first, after: $after) {
    ...ContactPage
  }
}
    fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment Person on Contact {
  userId
  displayName
  user {
    login
  }
}
fragment ContactPage on ContactConnection {
  totalCount
  pageInfo {
    ...Paging
  }
  nodes {
    ...Person
  }
}`),y_=new W(`
    query WhoCanActOnGroup($id: ID!, $action: GroupAction!, $first: Int, $after: String) {
  who: whoCanActOnGroup(
    groupId: $id
    action: $action
    first: $first
    after: $after
  ) {
    ...ContactPage
  }
}
    fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment Person on Contact {
  userId
  displayName
  user {
    login
  }
}
fragment ContactPage on ContactConnection {
  totalCount
  pageInfo {
    ...Paging
  }
  nodes {
    ...Person
  }
}`),b_=new W(`
    query WhoCanAccessModule($key: String!, $first: Int, $after: String) {
  who: whoCanAccessModule(key: $key, first: $first, after: $after) {
    ...ContactPage
  }
}
    fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment Person on Contact {
  userId
  displayName
  user {
    login
  }
}
fragment ContactPage on ContactConnection {
  totalCount
  pageInfo {
    ...Paging
  }
  nodes {
    ...Person
  }
}`),x_=new W(`
    mutation SignInWithPassword($input: SignInInput!) {
  signIn(input: $input) {
    challenge
  }
}
    `),S_=new W(`
    mutation AnswerChallenge($challenge: String!, $code: String!) {
  answerChallenge(challenge: $challenge, code: $code, cookie: true) {
    outcome
  }
}
    `),C_=new W(`
    mutation StartPasskeySignIn {
  startPasskeySignIn {
    challenge
    options
  }
}
    `),w_=new W(`
    mutation SignInWithPasskey($challenge: String!, $response: JSON!, $remember: Boolean) {
  signInWithPasskey(
    challenge: $challenge
    response: $response
    remember: $remember
    cookie: true
  ) {
    outcome
  }
}
    `),T_=new W(`
    mutation SignOut($everywhere: Boolean) {
  signOut(everywhere: $everywhere) {
    ok
  }
}
    `),E_=new W(`
    mutation RegisterAccount($input: RegisterInput!) {
  register(input: $input) {
    ok
  }
}
    `),e1=new W(`
    mutation ConfirmAddress($token: String!) {
  verifyEmail(token: $token) {
    ok
  }
}
    `),t1=new W(`
    mutation ResendVerification($email: String!) {
  resendVerification(email: $email) {
    ok
  }
}
    `),n1=new W(`
    mutation RequestPasswordReset($login: String!) {
  requestPasswordReset(login: $login) {
    ok
  }
}
    `),r1=new W(`
    mutation SetPasswordByLink($token: String!, $newPassword: String!) {
  resetPassword(token: $token, newPassword: $newPassword) {
    ok
  }
}
    `),i1=new W(`
    mutation ChangePassword($currentPassword: String!, $newPassword: String!) {
  changePassword(currentPassword: $currentPassword, newPassword: $newPassword) {
    ok
  }
}
    `),a1=new W(`
    query Strength($password: String!, $login: String, $clearance: Int) {
  passwordStrength(password: $password, login: $login, clearance: $clearance) {
    score
    required
    acceptable
    advice
  }
}
    `),o1=new W(`
    query CaptchaChallenge {
  captcha {
    provider
    challenge
  }
}
    `),s1=new W(`
    query GroupList($filter: GroupFilter, $first: Int, $after: String) {
  groups(filter: $filter, first: $first, after: $after) {
    totalCount
    pageInfo {
      ...Paging
    }
    nodes {
      ...GroupName
      deletedAt
    }
  }
}
    fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment GroupName on Group {
  id
  name
  ancestors {
    id
    name
  }
}`),c1=new W(`
    query GroupLevel($filter: GroupFilter, $after: String) {
  groups(filter: $filter, first: 50, after: $after) {
    pageInfo {
      ...Paging
    }
    nodes {
      id
      name
      isDefault
      joinPolicy
      viewerCan
      children(first: 1) {
        totalCount
      }
    }
  }
}
    fragment Paging on PageInfo {
  hasNextPage
  endCursor
}`),l1=new W(`
    query GroupOf($id: ID!) {
  group(id: $id) {
    ...GroupDetails
    requests: members(state: REQUESTED, first: 1) {
      totalCount
    }
  }
}
    fragment Lock on Lock {
  action
  rule
  reason
}
fragment GroupName on Group {
  id
  name
  ancestors {
    id
    name
  }
}
fragment GroupDetails on Group {
  ...GroupName
  version
  description
  isDefault
  deletedAt
  joinPolicy
  autoJoin
  givesReach
  private
  homepagePublic
  membersCanEdit
  feedEnabled
  locks {
    ...Lock
  }
}`),u1=new W(`
    query MembersOf($id: ID!, $state: MembershipState, $below: Boolean, $search: String, $first: Int, $after: String) {
  group(id: $id) {
    members(
      state: $state
      includeSubgroups: $below
      search: $search
      first: $first
      after: $after
    ) {
      totalCount
      pageInfo {
        ...Paging
      }
      nodes {
        id
        kind
        state
        expiresAt
        group {
          id
          name
        }
        member {
          ...Person
          user {
            locks {
              ...Lock
            }
          }
        }
      }
    }
  }
}
    fragment Lock on Lock {
  action
  rule
  reason
}
fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment Person on Contact {
  userId
  displayName
  user {
    login
  }
}`),d1=new W(`
    query ManagersOf($id: ID!, $first: Int, $after: String) {
  whoManages(groupId: $id, first: $first, after: $after) {
    pageInfo {
      ...Paging
    }
    nodes {
      ...Person
      user {
        managedGroups {
          id
          name
        }
        roles {
          role {
            name
          }
        }
        locks {
          ...Lock
        }
      }
    }
  }
}
    fragment Lock on Lock {
  action
  rule
  reason
}
fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment Person on Contact {
  userId
  displayName
  user {
    login
  }
}`),f1=new W(`
    query OwnGroups {
  viewer {
    user {
      memberships {
        state
        group {
          ...Joinable
        }
      }
    }
  }
}
    fragment Joinable on Group {
  id
  name
  description
  joinPolicy
  viewerCan
  viewerMembership {
    kind
    state
  }
}`),p1=new W(`
    query GroupsToJoin($search: String, $first: Int, $after: String) {
  groups: joinableGroups(search: $search, first: $first, after: $after) {
    pageInfo {
      ...Paging
    }
    nodes {
      ...Joinable
    }
  }
}
    fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment Joinable on Group {
  id
  name
  description
  joinPolicy
  viewerCan
  viewerMembership {
    kind
    state
  }
}`),m1=new W(`
    query HomepageOf($id: ID!, $first: Int, $after: String) {
  group(id: $id) {
    ...Joinable
    feedUrl
    resources(first: $first, after: $after) {
      pageInfo {
        ...Paging
      }
      nodes {
        id
        title
        url
        createdAt
        owner {
          displayName
        }
      }
    }
  }
}
    fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment Joinable on Group {
  id
  name
  description
  joinPolicy
  viewerCan
  viewerMembership {
    kind
    state
  }
}`),h1=new W(`
    mutation CreateGroup($input: CreateGroupInput!) {
  createGroup(input: $input) {
    group {
      id
    }
  }
}
    `),g1=new W(`
    mutation UpdateGroup($id: ID!, $input: UpdateGroupInput!, $ifVersion: Int) {
  updateGroup(id: $id, input: $input, ifVersion: $ifVersion) {
    __typename
  }
}
    `),_1=new W(`
    mutation MoveGroup($id: ID!, $parentId: ID, $toRoot: Boolean) {
  moveGroup(id: $id, parentId: $parentId, toRoot: $toRoot) {
    __typename
  }
}
    `),v1=new W(`
    mutation DeleteGroup($id: ID!) {
  deleteGroup(id: $id) {
    id
  }
}
    `),y1=new W(`
    mutation RestoreGroup($id: ID!) {
  restoreGroup(id: $id) {
    __typename
  }
}
    `),b1=new W(`
    mutation JoinGroup($groupId: ID!) {
  joinGroup(groupId: $groupId) {
    __typename
  }
}
    `),x1=new W(`
    mutation LeaveGroup($groupId: ID!) {
  leaveGroup(groupId: $groupId) {
    ok
  }
}
    `),S1=new W(`
    mutation Invite($groupId: ID!, $userId: ID!) {
  inviteToGroup(groupId: $groupId, userId: $userId) {
    __typename
  }
}
    `),C1=new W(`
    mutation ApproveMembership($groupId: ID!, $userId: ID!) {
  approveMembership(groupId: $groupId, userId: $userId) {
    __typename
  }
}
    `),w1=new W(`
    mutation DismissMembership($groupId: ID!, $userId: ID!) {
  dismissMembership(groupId: $groupId, userId: $userId) {
    ok
  }
}
    `),T1=new W(`
    query ResourceList($filter: ResourceFilter, $first: Int, $after: String) {
  resources(filter: $filter, orderBy: TITLE, first: $first, after: $after) {
    pageInfo {
      ...Paging
    }
    nodes {
      id
      key
      title
      clearance
      public
      groups {
        id
      }
      children(first: 1) {
        nodes {
          id
        }
      }
    }
  }
}
    fragment Paging on PageInfo {
  hasNextPage
  endCursor
}`),E1=new W(`
    query ResourceOf($id: ID!) {
  node(id: $id) {
    __typename
    ...ResourceDetails
  }
}
    fragment Lock on Lock {
  action
  rule
  reason
}
fragment Person on Contact {
  userId
  displayName
  user {
    login
  }
}
fragment GroupName on Group {
  id
  name
  ancestors {
    id
    name
  }
}
fragment ResourceDetails on Resource {
  id
  version
  key
  title
  url
  clearance
  public
  createdAt
  type {
    key
  }
  parent {
    id
    title
  }
  owner {
    ...Person
  }
  groups {
    ...GroupName
  }
  grants {
    edit
    delete
    user {
      ...Person
    }
    role {
      key
      name
    }
  }
  contentKeys {
    roles
    expiresAt
    user {
      ...Person
    }
    group {
      id
      name
    }
  }
  creatableTypes {
    key
  }
  locks {
    ...Lock
  }
}`),e0=new W(`
    mutation CreateResource($input: CreateResourceInput!) {
  createResource(input: $input) {
    resource {
      id
    }
  }
}
    `),t0=new W(`
    mutation UpdateResource($key: String!, $input: UpdateResourceInput!, $ifVersion: Int) {
  updateResource(key: $key, input: $input, ifVersion: $ifVersion) {
    __typename
  }
}
    `),n0=new W(`
    mutation MoveResource($key: String!, $parent: String!) {
  moveResource(key: $key, parent: $parent) {
    __typename
  }
}
    `),r0=new W(`
    mutation DeleteResource($key: String!) {
  deleteResource(key: $key) {
    id
  }
}
    `),i0=new W(`
    mutation ChangeAudience($key: String!, $add: [ID!], $remove: [ID!], $public: Boolean) {
  changeResourceAudience(key: $key, add: $add, remove: $remove, public: $public) {
    __typename
  }
}
    `),a0=new W(`
    mutation SetGrants($key: String!, $grants: [ResourceGrantInput!]!) {
  setResourceGrants(key: $key, grants: $grants) {
    __typename
  }
}
    `),o0=new W(`
    mutation ClearGrants($key: String!) {
  clearResourceGrants(key: $key) {
    __typename
  }
}
    `),s0=new W(`
    mutation IssueKey($resource: String!, $holderId: ID!, $roles: [KeyRole!]!, $expiresAt: Time) {
  issueKey(
    resource: $resource
    holderId: $holderId
    roles: $roles
    expiresAt: $expiresAt
  ) {
    __typename
  }
}
    `),c0=new W(`
    mutation RevokeKey($resource: String!, $holderId: ID!) {
  revokeKey(resource: $resource, holderId: $holderId) {
    __typename
  }
}
    `),l0=new W(`
    query RoleList {
  roles {
    key
    name
    description
    builtIn
    permissions {
      key
      level
    }
  }
}
    `),u0=new W(`
    query RoleOf($key: String!) {
  role(key: $key) {
    ...RoleDetails
  }
}
    fragment Lock on Lock {
  action
  rule
  reason
}
fragment Grant on PermissionGrant {
  key
  level
  direct
  viaRoles
}
fragment RoleDetails on Role {
  id
  version
  key
  name
  description
  builtIn
  protections
  permissions {
    ...Grant
  }
  locks {
    ...Lock
  }
}`),d0=new W(`
    query ProfileList($deleted: Boolean) {
  profiles(deleted: $deleted) {
    id
    name
    description
    modules {
      name
    }
  }
}
    `),f0=new W(`
    query ProfileOf($id: ID!) {
  profile(id: $id) {
    ...ProfileDetails
  }
}
    fragment Lock on Lock {
  action
  rule
  reason
}
fragment ProfileDetails on Profile {
  id
  version
  name
  description
  deletedAt
  modules {
    key
    name
    defaultSettings
  }
  locks {
    ...Lock
  }
}`),p0=new W(`
    query ProfileSettings($id: ID!, $module: String!) {
  profile(id: $id) {
    settings(module: $module)
  }
}
    `),m0=new W(`
    query ModuleList($deleted: Boolean) {
  modules(deleted: $deleted) {
    key
    name
    description
    builtIn
  }
}
    `),h0=new W(`
    query ModuleOf($key: String!) {
  module(key: $key) {
    key
    name
    description
    url
    builtIn
    deletedAt
    defaultSettings
    permissions {
      key
      kind
      description
    }
    attributes {
      key
      label
      type
      choices
      administrative
    }
    resourceTypes {
      key
      kind
    }
    locks {
      ...Lock
    }
  }
}
    fragment Lock on Lock {
  action
  rule
  reason
}`),g0=new W(`
    query ProtectionDefaults {
  protectionSettings {
    defaultProtections
    defaultBypasses
    autoProtect
  }
  roles {
    key
    name
    protections
  }
}
    `),_0=new W(`
    mutation CreateRole($input: CreateRoleInput!) {
  createRole(input: $input) {
    role {
      key
    }
  }
}
    `),v0=new W(`
    mutation UpdateRole($key: String!, $input: UpdateRoleInput!, $ifVersion: Int) {
  updateRole(key: $key, input: $input, ifVersion: $ifVersion) {
    __typename
  }
}
    `),y0=new W(`
    mutation DeleteRole($key: String!) {
  deleteRole(key: $key) {
    id
  }
}
    `),b0=new W(`
    mutation SetRolePermissions($key: String!, $permissions: [PermissionInput!]!) {
  setRolePermissions(key: $key, permissions: $permissions) {
    __typename
  }
}
    `),x0=new W(`
    mutation ProtectRole($key: String!, $protections: [Protection!]!) {
  protectRole(key: $key, protections: $protections) {
    __typename
  }
}
    `),S0=new W(`
    mutation CreateProfile($input: CreateProfileInput!) {
  createProfile(input: $input) {
    profile {
      id
    }
  }
}
    `),C0=new W(`
    mutation UpdateProfile($id: ID!, $input: UpdateProfileInput!, $ifVersion: Int) {
  updateProfile(id: $id, input: $input, ifVersion: $ifVersion) {
    __typename
  }
}
    `),w0=new W(`
    mutation DeleteProfile($id: ID!) {
  deleteProfile(id: $id) {
    id
  }
}
    `),T0=new W(`
    mutation RestoreProfile($id: ID!) {
  restoreProfile(id: $id) {
    __typename
  }
}
    `),E0=new W(`
    mutation SetProfileSettings($profileId: ID!, $module: String!, $values: JSON!) {
  setProfileSettings(profileId: $profileId, module: $module, values: $values) {
    __typename
  }
}
    `),ev=new W(`
    mutation RegisterModule($input: ModuleManifest!) {
  registerModule(input: $input) {
    module {
      key
    }
  }
}
    `),tv=new W(`
    mutation DeleteModule($key: String!) {
  deleteModule(key: $key) {
    id
  }
}
    `),G=new W(`
    mutation RestoreModule($key: String!) {
  restoreModule(key: $key) {
    __typename
  }
}
    `),nv=new W(`
    mutation UpdateProtectionDefaults($input: ProtectionSettingsInput!) {
  updateProtectionSettings(input: $input) {
    __typename
  }
}
    `),rv=new W(`
    subscription Changes {
  changes {
    cursor
  }
}
    `),iv=new W(`
    mutation Reauthenticate($password: String, $code: String) {
  reauthenticate(password: $password, code: $code) {
    ok
  }
}
    `),av=new W(`
    query OwnFactors {
  viewer {
    user {
      secondFactors {
        kind
      }
    }
  }
}
    `),ov=new W(`
    query HomeSummary($users: Boolean!, $groups: Boolean!) {
  viewer {
    modules {
      key
      name
      description
      url
    }
    permissions {
      ...Grant
    }
    user {
      managedGroups {
        ...GroupName
      }
    }
  }
  permissions {
    key
    description
  }
  users @include(if: $users) {
    totalCount
  }
  waiting: users(filter: {status: PENDING_APPROVAL}) @include(if: $users) {
    totalCount
  }
  groups(filter: {manageable: true}) @include(if: $groups) {
    totalCount
  }
}
    fragment Grant on PermissionGrant {
  key
  level
  direct
  viaRoles
}
fragment GroupName on Group {
  id
  name
  ancestors {
    id
    name
  }
}`),sv=new W(`
    query System {
  systemSettings {
    siteName
    registrationOpen
    requireEmailVerification
    requireApproval
    basePasswordStrength
    viewKeys
    defaultGroup {
      id
      name
    }
    defaultProfile {
      id
    }
  }
}
    `),cv=new W(`
    query Templates {
  mailTemplates {
    kind
    subject
    body
    variables
    customised
  }
}
    `),lv=new W(`
    query Preview($kind: MailKind!, $subject: String, $body: String) {
  previewMailTemplate(kind: $kind, subject: $subject, body: $body) {
    subject
    body
  }
}
    `),uv=new W(`
    query WebhookList {
  webhooks {
    ...WebhookDetails
    failed: deliveries(state: FAILED, first: 1) {
      totalCount
    }
  }
}
    fragment WebhookDetails on Webhook {
  id
  url
  description
  actions
  active
}`),dv=new W(`
    query WebhookOf($id: ID!) {
  webhook(id: $id) {
    ...WebhookDetails
  }
}
    fragment WebhookDetails on Webhook {
  id
  url
  description
  actions
  active
}`),fv=new W(`
    query DeliveriesOf($id: ID!, $state: WebhookDeliveryState, $first: Int, $after: String) {
  webhook(id: $id) {
    deliveries(state: $state, first: $first, after: $after) {
      totalCount
      pageInfo {
        ...Paging
      }
      nodes {
        id
        messageId
        action
        payload
        at
        state
        attempts
        lastStatus
        lastError
        nextAttemptAt
      }
    }
  }
}
    fragment Paging on PageInfo {
  hasNextPage
  endCursor
}`),pv=new W(`
    mutation UpdateSystem($input: SystemSettingsInput!) {
  updateSystemSettings(input: $input) {
    __typename
  }
}
    `),mv=new W(`
    mutation UpdateTemplate($kind: MailKind!, $subject: String!, $body: String!) {
  updateMailTemplate(kind: $kind, subject: $subject, body: $body) {
    __typename
  }
}
    `),hv=new W(`
    mutation ResetTemplate($kind: MailKind!) {
  resetMailTemplate(kind: $kind) {
    __typename
  }
}
    `),gv=new W(`
    mutation CreateWebhook($input: CreateWebhookInput!) {
  createWebhook(input: $input) {
    secret
    webhook {
      id
    }
  }
}
    `),_v=new W(`
    mutation UpdateWebhook($id: ID!, $input: UpdateWebhookInput!) {
  updateWebhook(id: $id, input: $input) {
    __typename
  }
}
    `),vv=new W(`
    mutation RotateWebhookSecret($id: ID!) {
  rotateWebhookSecret(id: $id) {
    secret
  }
}
    `),yv=new W(`
    mutation DeleteWebhook($id: ID!) {
  deleteWebhook(id: $id) {
    id
  }
}
    `),bv=new W(`
    mutation PingWebhook($id: ID!) {
  pingWebhook(id: $id) {
    __typename
  }
}
    `),xv=new W(`
    mutation Redeliver($deliveryId: ID!) {
  redeliverWebhook(deliveryId: $deliveryId) {
    __typename
  }
}
    `),Sv=new W(`
    query UserList($filter: UserFilter, $orderBy: UserOrder, $direction: SortDirection, $first: Int, $after: String) {
  users(
    filter: $filter
    orderBy: $orderBy
    direction: $direction
    first: $first
    after: $after
  ) {
    totalCount
    pageInfo {
      ...Paging
    }
    nodes {
      id
      login
      email
      displayName
      status
      service
      superAdmin
      lastSignInAt
      deletedAt
      groups {
        id
        name
      }
    }
  }
}
    fragment Paging on PageInfo {
  hasNextPage
  endCursor
}`),Cv=new W(`
    query GroupsOfUser($id: ID!) {
  user(id: $id) {
    memberships {
      id
      kind
      state
      expiresAt
      group {
        ...GroupName
      }
    }
    managedGroups {
      ...GroupName
    }
    reachableGroups {
      ...GroupName
    }
  }
}
    fragment GroupName on Group {
  id
  name
  ancestors {
    id
    name
  }
}`),wv=new W(`
    query RightsOf($id: ID!) {
  user(id: $id) {
    roles {
      expiresAt
      role {
        key
        name
        locks {
          ...Lock
        }
      }
    }
    permissions {
      ...Grant
    }
    directPermissions {
      ...Grant
    }
  }
}
    fragment Lock on Lock {
  action
  rule
  reason
}
fragment Grant on PermissionGrant {
  key
  level
  direct
  viaRoles
}`),Tv=new W(`
    query AccessOf($id: ID!) {
  user(id: $id) {
    profile {
      id
      name
      modules {
        key
      }
    }
    modules {
      key
    }
    moduleOverrides {
      allowed
      module {
        key
      }
    }
  }
  modules {
    key
    name
    locks {
      ...Lock
    }
  }
}
    fragment Lock on Lock {
  action
  rule
  reason
}`),Ev=new W(`
    query ProtectionsOf($id: ID!) {
  user(id: $id) {
    protections
    effectiveProtections
    bypasses {
      own
      protections
    }
  }
}
    `),ey=new W(`
    mutation CreateUser($input: CreateUserInput!) {
  createUser(input: $input) {
    user {
      id
    }
  }
}
    `),ty=new W(`
    mutation BulkUpdate($ids: [ID!]!, $change: BulkUserChange!) {
  bulkUpdateUsers(ids: $ids, change: $change) {
    results {
      id
      ok
      problem {
        message
        reason
      }
    }
  }
}
    `),ny=new W(`
    mutation BanUser($id: ID!, $reason: String) {
  banUser(id: $id, reason: $reason) {
    __typename
  }
}
    `),ry=new W(`
    mutation UnbanUser($id: ID!) {
  unbanUser(id: $id) {
    __typename
  }
}
    `),iy=new W(`
    mutation ApproveUser($id: ID!) {
  approveUser(id: $id) {
    __typename
  }
}
    `),ay=new W(`
    mutation RejectUser($id: ID!) {
  rejectUser(id: $id) {
    id
  }
}
    `),oy=new W(`
    mutation RestoreUser($id: ID!, $groupId: ID) {
  restoreUser(id: $id, groupId: $groupId) {
    __typename
  }
}
    `),sy=new W(`
    mutation SetSuperAdmin($userId: ID!, $value: Boolean!) {
  setSuperAdmin(userId: $userId, value: $value) {
    __typename
  }
}
    `),cy=new W(`
    mutation Impersonate($userId: ID!, $reason: String!) {
  impersonate(userId: $userId, reason: $reason, cookie: true) {
    outcome
  }
}
    `),ly=new W(`
    mutation ChangeGroups($userId: ID!, $add: [ID!], $remove: [ID!], $expiresAt: Time) {
  changeUserGroups(
    userId: $userId
    add: $add
    remove: $remove
    expiresAt: $expiresAt
  ) {
    __typename
  }
}
    `),uy=new W(`
    mutation ChangeManaged($userId: ID!, $add: [ID!], $remove: [ID!]) {
  changeManagedGroups(userId: $userId, add: $add, remove: $remove) {
    __typename
  }
}
    `),dy=new W(`
    mutation ChangeReachable($userId: ID!, $add: [ID!], $remove: [ID!]) {
  changeReachableGroups(userId: $userId, add: $add, remove: $remove) {
    __typename
  }
}
    `),fy=new W(`
    mutation ChangeRoles($userId: ID!, $add: [String!], $remove: [String!], $expiresAt: Time) {
  changeUserRoles(
    userId: $userId
    add: $add
    remove: $remove
    expiresAt: $expiresAt
  ) {
    __typename
  }
}
    `),py=new W(`
    mutation SetUserPermissions($userId: ID!, $permissions: [PermissionInput!]!) {
  setUserPermissions(userId: $userId, permissions: $permissions) {
    __typename
  }
}
    `),my=new W(`
    mutation SetClearance($userId: ID!, $input: ClearanceInput!) {
  setUserClearance(userId: $userId, input: $input) {
    __typename
  }
}
    `),hy=new W(`
    mutation SetProfile($userId: ID!, $profileId: ID!) {
  setUserProfile(userId: $userId, profileId: $profileId) {
    __typename
  }
}
    `),gy=new W(`
    mutation ClearProfile($userId: ID!) {
  clearUserProfile(userId: $userId) {
    __typename
  }
}
    `),_y=new W(`
    mutation SetModuleAccess($userId: ID!, $module: String!, $access: ModuleAccess!) {
  setUserModuleAccess(userId: $userId, module: $module, access: $access) {
    __typename
  }
}
    `),vy=new W(`
    mutation ProtectUser($userId: ID!, $protections: [Protection!]) {
  protectUser(userId: $userId, protections: $protections) {
    __typename
  }
}
    `),yy=new W(`
    mutation SetBypasses($userId: ID!, $bypasses: [Protection!]!) {
  setUserBypasses(userId: $userId, bypasses: $bypasses) {
    __typename
  }
}
    `),by=new W(`
    mutation ResetBypasses($userId: ID!) {
  resetUserBypasses(userId: $userId) {
    __typename
  }
}
    `),xy=new W(`
    query ImportJob($id: ID!, $first: Int, $offset: Int) {
  importJob(id: $id) {
    rowsDone
    rowsTotal
    report {
      applied
      created
      updated
      unchanged
      problemCount
      notes
      problems(first: $first, offset: $offset) {
        line
        column
        problem {
          message
          reason
        }
      }
    }
  }
}
    `),Sy=new W(`
    mutation ImportUsers($file: Upload!, $dryRun: Boolean, $createGroups: Boolean, $sendMail: Boolean, $encoding: String, $sheet: String, $dateOrder: DateOrder) {
  importUsers(
    file: $file
    dryRun: $dryRun
    createGroups: $createGroups
    sendMail: $sendMail
    encoding: $encoding
    sheet: $sheet
    dateOrder: $dateOrder
  ) {
    id
  }
}
    `),Cy=`/assets/icon-CljPKUg2.svg`;function K(e){let t=document.querySelector(`meta[name="${e}"]`)?.content??``;return t.startsWith(`{{`)?``:t}var q={styleNonce:K(`style-nonce`),problem:K(`problem`)},J=S.createContext({siteName:`Bailiwick`,registrationOpen:!1,providers:[]}),Y=S.createContext(null),X=()=>S.use(J),wy=()=>bh(S.use(Y)),Ty={outline:{xmlns:`http://www.w3.org/2000/svg`,width:24,height:24,viewBox:`0 0 24 24`,fill:`none`,stroke:`currentColor`,strokeWidth:2,strokeLinecap:`round`,strokeLinejoin:`round`},filled:{xmlns:`http://www.w3.org/2000/svg`,width:24,height:24,viewBox:`0 0 24 24`,fill:`currentColor`,stroke:`none`}},Ey=(e,t,n,r)=>{let i=S.forwardRef(({color:n=`currentColor`,size:i=24,stroke:a=2,title:o,className:s,children:c,...l},u)=>S.createElement(`svg`,{ref:u,...Ty[e],width:i,height:i,className:[`tabler-icon`,`tabler-icon-${t}`,s].filter(Boolean).join(` `),...e===`filled`?{fill:n}:{strokeWidth:a,stroke:n},...l},[o&&S.createElement(`title`,{key:`svg-title`},o),...r.map(([e,t])=>S.createElement(e,t)),...Array.isArray(c)?c:[c]]));return i.displayName=`${n}`,i},e2=Ey(`outline`,`alert-circle`,`AlertCircle`,[[`path`,{d:`M3 12a9 9 0 1 0 18 0a9 9 0 0 0 -18 0`,key:`svg-0`}],[`path`,{d:`M12 8v4`,key:`svg-1`}],[`path`,{d:`M12 16h.01`,key:`svg-2`}]]),t2=Ey(`outline`,`alert-triangle`,`AlertTriangle`,[[`path`,{d:`M12 9v4`,key:`svg-0`}],[`path`,{d:`M10.363 3.591l-8.106 13.534a1.914 1.914 0 0 0 1.636 2.871h16.214a1.914 1.914 0 0 0 1.636 -2.87l-8.106 -13.536a1.914 1.914 0 0 0 -3.274 0`,key:`svg-1`}],[`path`,{d:`M12 16h.01`,key:`svg-2`}]]),n2=Ey(`outline`,`fingerprint`,`Fingerprint`,[[`path`,{d:`M18.9 7a8 8 0 0 1 1.1 5v1a6 6 0 0 0 .8 3`,key:`svg-0`}],[`path`,{d:`M8 11a4 4 0 0 1 8 0v1a10 10 0 0 0 2 6`,key:`svg-1`}],[`path`,{d:`M12 11v2a14 14 0 0 0 2.5 8`,key:`svg-2`}],[`path`,{d:`M8 15a18 18 0 0 0 1.8 6`,key:`svg-3`}],[`path`,{d:`M4.9 19a22 22 0 0 1 -.9 -7v-1a8 8 0 0 1 12 -6.95`,key:`svg-4`}]]),r2=Ey(`outline`,`lock`,`Lock`,[[`path`,{d:`M5 13a2 2 0 0 1 2 -2h10a2 2 0 0 1 2 2v6a2 2 0 0 1 -2 2h-10a2 2 0 0 1 -2 -2v-6`,key:`svg-0`}],[`path`,{d:`M11 16a1 1 0 1 0 2 0a1 1 0 0 0 -2 0`,key:`svg-1`}],[`path`,{d:`M8 11v-4a4 4 0 1 1 8 0v4`,key:`svg-2`}]]),i2=Ey(`outline`,`shield-check`,`ShieldCheck`,[[`path`,{d:`M11.46 20.846a12 12 0 0 1 -7.96 -14.846a12 12 0 0 0 8.5 -3a12 12 0 0 0 8.5 3a12 12 0 0 1 -.09 7.06`,key:`svg-0`}],[`path`,{d:`M15 19l2 2l4 -4`,key:`svg-1`}]]);function a2(){return M.jsx(fc,{p:`xl`,"aria-busy":!0,children:M.jsx(Ci,{size:`sm`,role:`img`,"aria-label":`Loading`})})}function o2({title:e,children:t}){return M.jsx(yo,{color:`red`,title:e,icon:M.jsx(e2,{"aria-hidden":!0}),children:t})}function s2({failure:e}){return M.jsx(o2,{title:`This could not be loaded`,children:M.jsxs(Sl,{gap:`xs`,align:`start`,children:[e?.message,M.jsx(uc,{variant:`default`,size:`xs`,onClick:()=>void Sh(),children:`Try again`})]})})}function c2({query:e,children:t}){return!e.data&&!e.failure?M.jsx(a2,{}):M.jsxs(Sl,{"aria-busy":e.loading,children:[e.failure&&M.jsx(s2,{failure:e.failure}),e.data&&t(e.data)]})}function l2({children:e}){return M.jsx(wo,{c:`dimmed`,size:`sm`,ta:`center`,p:`lg`,bg:`var(--canvas)`,bdrs:`md`,children:e})}function u2({children:e,visibleFrom:t}){return M.jsx(wo,{component:`span`,display:`block`,c:`dimmed`,size:`xs`,fw:400,visibleFrom:t,children:e})}function d2({children:e}){return M.jsxs(u2,{children:[M.jsx(r2,{size:13,role:`img`,"aria-label":`Locked:`,style:{verticalAlign:-2,marginRight:4}}),e]})}var f2=class extends S.Component{state={broken:!1};static getDerivedStateFromError(){return{broken:!0}}render(){return this.state.broken?M.jsx(fc,{p:`xl`,children:M.jsx(o2,{title:`This page could not be shown`,children:M.jsx(uc,{variant:`default`,size:`xs`,onClick:()=>location.reload(),children:`Load it again`})})}):this.props.children}};function p2(e){let{siteName:t}=X();S.useEffect(()=>{document.title=`${e} · ${t}`},[e,t])}function m2({title:e,description:t,footer:n,children:r}){return p2(e),M.jsxs(Sl,{component:`main`,maw:`27rem`,mx:`auto`,px:`md`,pt:`10vh`,pb:`xl`,children:[M.jsxs(pa,{justify:`center`,gap:`xs`,wrap:`nowrap`,children:[M.jsx(`img`,{src:Cy,alt:``,width:32,height:32}),M.jsx(wo,{fw:650,size:`lg`,children:X().siteName})]}),M.jsxs(Sl,{className:`panel`,p:`xl`,children:[M.jsxs(`div`,{"aria-live":`polite`,children:[M.jsx(nu,{order:1,size:`1.35rem`,children:e}),t&&M.jsx(wo,{c:`dimmed`,size:`sm`,mt:4,children:t})]}),r]}),n&&M.jsx(pa,{justify:`center`,children:n})]})}var h2=M.jsx(es,{component:_d,href:`/`,children:`Back to sign-in`}),g2=M.jsx(uc,{component:_d,href:`/`,children:`Continue`});function _2(){return M.jsxs(m2,{title:`That did not work`,children:[M.jsx(o2,{children:q.problem}),g2]})}function v2(){let e=[],t=0,n=new Set,r=t=>{e=t,n.forEach(e=>e())},i=e=>(n.add(e),()=>n.delete(e));return{add(n){let i=++t;return r([...e,{...n,id:i}]),()=>r(e.filter(e=>e.id!==i))},clear:()=>r([]),useItems:()=>S.useSyncExternalStore(i,()=>e)}}var y2=v2();function b2(e,t=!1){y2.clear(),setTimeout(y2.add({text:e,failed:t}),t?1e4:4e3)}async function x2(e,t){try{await e(),await Sh(),t&&b2(t)}catch(e){b2(mh.from(e).message,!0),await Sh()}}function S2(){return M.jsx(Sl,{className:`toasts`,gap:`xs`,role:`status`,children:y2.useItems().map(({id:e,text:t,failed:n})=>M.jsx(Cc,{color:n?`red`:`green`,title:t,withCloseButton:!1,withBorder:!0,role:`none`},e))})}function C2({form:e,submit:t,onDone:n,children:r,buttons:i}){let a=S.useRef(null);return S.useEffect(()=>{if(!e.failure)return;let t=e.stale?null:a.current?.querySelector(`[aria-invalid=true]`);t?t.focus():a.current?.querySelector(`[role=alert]`)?.scrollIntoView({block:`center`})},[e.failure,e.stale]),M.jsx(`form`,{ref:a,"aria-busy":e.busy,onSubmit:r=>{r.preventDefault(),r.stopPropagation(),e.busy||e.attempt(t).then(e=>e&&n?.())},children:M.jsxs(Sl,{children:[r,e.formError&&M.jsx(o2,{children:e.formError}),e.stale&&M.jsxs(yo,{color:`yellow`,title:`Somebody else changed this while you were editing`,icon:M.jsx(t2,{"aria-hidden":!0}),children:[`Nothing was overwritten. The fields that you left alone now show their changes.`,M.jsxs(pa,{gap:`xs`,mt:`xs`,children:[M.jsx(uc,{size:`xs`,variant:`default`,onClick:e.rebase,children:`Keep my edits`}),M.jsx(uc,{size:`xs`,variant:`default`,onClick:e.discard,children:`Drop my edits`})]})]}),i]})})}function w2({busy:e,pristine:t,danger:n,children:r}){let i=e||t;return M.jsx(uc,{type:i?`button`:`submit`,color:n?`red`:void 0,"data-disabled":i||void 0,"aria-disabled":i,children:r})}function T2({form:e,save:t,lock:n,children:r}){return S.useEffect(()=>{if(!e.dirty)return;let t=e=>e.preventDefault();return addEventListener(`beforeunload`,t),()=>removeEventListener(`beforeunload`,t)},[e.dirty]),M.jsxs(C2,{form:e,submit:()=>e.throwIfStale().then(t),onDone:()=>b2(`Saved.`),buttons:!n&&M.jsxs(pa,{gap:`xs`,className:`save-bar`,"data-dirty":e.dirty||void 0,children:[M.jsx(w2,{busy:e.busy,pristine:!e.dirty,children:`Save`}),e.dirty&&M.jsx(uc,{variant:`default`,onClick:e.discard,children:`Discard`})]}),children:[n&&M.jsx(d2,{children:n}),M.jsx(Sl,{renderRoot:e=>M.jsx(`fieldset`,{...e,disabled:n!==void 0}),className:`fieldset-reset`,children:r})]})}function E2(e){let t=new URLSearchParams(location.search);for(let[n,r]of Object.entries(e))r?t.set(n,r):t.delete(n);return location.pathname+(t.size?`?${t.toString()}`:``)}function e4(e){xu(E2({...e,after:void 0}),{replace:!0})}function t4(){return dd(),Object.fromEntries(new URLSearchParams(location.search))}var n4=e=>JSON.stringify(Array.isArray(e)?e.toSorted():e),r4=(e,t)=>n4(e)===n4(t),i4=new mh(`Somebody else changed this while you were editing.`,{rule:`STALE_VERSION`});function a4(e,t){let[{edits:n,base:r},i]=S.useState({edits:{}}),[a,o]=S.useState(),[s,c]=S.useState(!1),l=S.useRef(e);S.useLayoutEffect(()=>{l.current=e});let u={...e,...n},d=Object.keys(n).filter(t=>!r4(n[t],e[t])),f=(e,t)=>e in n&&!r4(t[e],r?.values[e])&&!r4(t[e],n[e]),p=a?.details.rule===`STALE_VERSION`,m=p?void 0:Object.keys(e).find(e=>e===a?.details.field);function h(n,r){i(i=>({edits:{...i.edits,[n]:r},base:i.base??{values:e,version:t}})),n===m&&o(void 0)}function g(t){if(t===m)return a?.message;if(p&&f(t,e))return typeof e[t]==`string`?`Somebody else has made this “${e[t]}”.`:`Somebody else has changed this.`}let _=(e,{lock:t,hint:n}={})=>({name:e,error:g(e),disabled:t!==void 0,description:t?M.jsx(d2,{children:t}):n});return{values:u,changed:Object.fromEntries(d.map(e=>[e,n[e]])),dirty:d.length>0,version:r?.version??t,busy:s,stale:p,failure:a,formError:p||m?void 0:a?.message,set:h,errorAt:g,text:(e,t)=>({..._(e,t),"aria-invalid":g(e)!==void 0,value:u[e],onChange:t=>h(e,t.currentTarget.value)}),pick:(e,t)=>({..._(e,t),value:u[e],onChange:t=>h(e,t)}),check:(e,t)=>({..._(e,t),checked:u[e],onChange:t=>h(e,t.currentTarget.checked)}),multi:(e,t)=>({..._(e,t),value:u[e],onChange:t=>h(e,t)}),discard:()=>{i({edits:{}}),o(void 0)},rebase:()=>{i({edits:n,base:{values:e,version:t}}),o(void 0)},throwIfStale:async()=>{if(t===void 0&&(await Sh(),d.some(e=>f(e,l.current))))throw i4},attempt:async e=>{c(!0),o(void 0);let t=await Promise.resolve().then(e).then(()=>void 0,e=>mh.from(e));return await Sh(),c(!1),o(t),t||i(e=>({edits:Object.fromEntries(Object.entries(e.edits).filter(([t])=>e.edits[t]!==n[t]))})),!t}}}function o4(e){return Object.fromEntries(Object.entries(e).map(([e,t])=>[e,t===``?null:t]))}function s4(e,...t){return n=>{let{message:r,details:i}=mh.from(n);throw new mh(r,t.includes(i.field??``)?{...i,field:e}:i)}}function c4(e,t){if(!e)throw new mh(`Choose one from the list.`,{field:t});return e}function l4(e){return Object.fromEntries(Object.entries(e).map(([e,t])=>[e,t??``]))}function u4(e,t=e){return{add:t.filter(t=>!e.includes(t)),remove:e.filter(e=>!t.includes(e))}}function d4(){return location.assign(`/`),new Promise(()=>{})}var f4=(e=!1)=>yh(T_,{everywhere:e}).then(d4);function p4({login:e,clearance:t,...n}){let[r]=ce(n.value,200),i=Ch(a1,r&&n.value?{password:r,login:e,clearance:t}:null).data?.passwordStrength,a=i?Math.max(.08,Math.min(i.acceptable?1:.4,i.score/(i.required+14))):0;return M.jsxs(Sl,{gap:6,children:[M.jsx(tl,{label:`New password`,autoComplete:`new-password`,required:!0,...n}),M.jsx(ul,{size:`sm`,value:i?.acceptable?Math.max(a,.5)*100:a*100,color:i?.acceptable?`green`:`red`,"aria-label":`Password strength`}),M.jsx(`div`,{"aria-live":`polite`,children:M.jsx(u2,{children:i?i.acceptable?`Strong enough.`:[`Too weak.`,...i.advice].join(` `):`A few unrelated words make a good password.`})})]})}function m4(){let e=a4({currentPassword:``,newPassword:``});return{form:e,submit:()=>yh(i1,e.values),children:M.jsxs(M.Fragment,{children:[M.jsx(tl,{label:`Current password`,autoComplete:`current-password`,required:!0,"data-autofocus":!0,...e.text(`currentPassword`)}),M.jsx(p4,{...e.text(`newPassword`)})]})}}function h4(){let e=m4();return M.jsx(m2,{title:`Choose a new password`,description:`Your password has to be replaced before you can go on.`,footer:M.jsx(es,{component:`button`,onClick:()=>void x2(f4),children:`Sign out`}),children:M.jsx(C2,{...e,buttons:M.jsx(w2,{busy:e.form.busy,children:`Change password`})})})}var g4=e=>M.jsx(es,{component:_d,href:e,children:`Ask for a new link`});function _4({title:e,label:t,send:n}){let r=a4({account:``}),[i,a]=S.useState(!1);return i?M.jsx(m2,{title:`Check your mail`,description:`If there is such an account, a link is on its way to its address.`,footer:h2}):M.jsx(m2,{title:e,description:`We will send you a link by mail.`,footer:h2,children:M.jsx(C2,{form:r,submit:()=>n(r.values.account),onDone:()=>a(!0),buttons:M.jsx(w2,{busy:r.busy,children:`Send the link`}),children:M.jsx(Cl,{label:t,autoComplete:`username`,autoCapitalize:`none`,autoFocus:!0,required:!0,withAsterisk:!1,...r.text(`account`)})})})}function v4(){return M.jsx(_4,{title:`Forgot your password?`,label:`Login or e-mail`,send:e=>yh(n1,{login:e})})}function y4(){let{token:e}=t4(),t=a4({}),[n,r]=S.useState(!1);return e?n?M.jsx(m2,{title:`Your address is confirmed`,description:`If a new account needs approval, you will get a mail once it has it.`,children:g2}):M.jsx(m2,{title:`Confirm your e-mail address`,description:`One click tells us that this mailbox is yours.`,footer:t.failure&&g4(`/verify-email`),children:M.jsx(C2,{form:t,submit:()=>yh(e1,{token:e}),onDone:()=>r(!0),buttons:M.jsx(w2,{busy:t.busy,children:`Confirm`})})}):M.jsx(_4,{title:`Confirm your e-mail address`,label:`E-mail`,send:e=>yh(t1,{email:e})})}function b4(){let{token:e}=t4(),t=a4({newPassword:``}),[n,r]=S.useState(!1);return e?n?M.jsx(m2,{title:`Your password is set`,description:`You can now sign in with it.`,children:g2}):M.jsx(m2,{title:`Choose a password`,footer:t.formError&&g4(`/reset-password`),children:M.jsx(C2,{form:t,submit:()=>yh(r1,{token:e,...t.values}),onDone:()=>r(!0),buttons:M.jsx(w2,{busy:t.busy,children:`Set password`}),children:M.jsx(p4,{autoFocus:!0,...t.text(`newPassword`)})})}):M.jsx(v4,{})}var x4={turnstile:[`https://challenges.cloudflare.com/turnstile/v0/api.js`,`turnstile`],hcaptcha:[`https://js.hcaptcha.com/1/api.js`,`hcaptcha`],recaptcha:[`https://www.google.com/recaptcha/api.js`,`grecaptcha`]},S4;function C4([e,t]){return S4??=new Promise((n,r)=>{Object.assign(window,{captchaLoaded:()=>n(Reflect.get(window,t))}),document.head.append(Object.assign(document.createElement(`script`),{src:`${e}?render=explicit&onload=captchaLoaded`,onerror:()=>r(new mh(`The captcha could not be loaded.`))}))})}function w4(e,t){return new Promise((n,r)=>{t.throwIfAborted();let i=new Worker(new URL(`/assets/altcha.worker-DDYfbp0Z.js`,``+import.meta.url),{type:`module`});t.addEventListener(`abort`,()=>i.terminate()),i.onmessage=({data:t})=>n(btoa(JSON.stringify({...e,number:t}))),i.onerror=()=>r(new mh(`The captcha could not be solved in this browser.`)),i.postMessage(e)})}function T4(){let[e,t]=S.useState(0),[n,r]=S.useState(`hidden`),i=S.useRef(null),a=S.useRef(null);return S.useEffect(()=>{let e=new AbortController;return i.current=(async()=>{let{provider:t,challenge:n}=bh((await vh(o1,{})).captcha);if(t===`none`)return null;if(t===`altcha`){r(`working`);let t=await w4(n,e.signal);return r(`solved`),t}let o=x4[t];if(!o)throw new mh(`This site’s captcha works only on its own registration page.`);let s=document.createElement(`div`);return a.current?.replaceChildren(s),(await C4(o)).render(s,{sitekey:n.siteKey,callback:e=>void(i.current=Promise.resolve(e))}),null})(),i.current.catch(t=>e.signal.aborted||r(mh.from(t))),()=>e.abort()},[e]),{withAnswer:async n=>{try{await n(await i.current)}catch(n){throw t(e+1),n}},widget:M.jsxs(`div`,{children:[M.jsx(`div`,{ref:a}),n instanceof mh&&M.jsx(o2,{children:n.message}),(n===`working`||n===`solved`)&&M.jsxs(pa,{gap:`xs`,wrap:`nowrap`,"aria-live":`polite`,children:[n===`solved`?M.jsx(i2,{size:18,color:`var(--mantine-color-green-text)`,"aria-hidden":!0}):M.jsx(Ci,{size:18}),M.jsx(u2,{children:n===`solved`?`Your browser has passed the robot check.`:`Checking that you are not a robot…`})]})]})}}function E4(){let[e,t]=S.useState(!1);return X().registrationOpen?e?M.jsx(m2,{title:`Check your mail`,description:`We have written to you. The mail says whether anything is left to do before you can sign in.`,footer:M.jsx(es,{component:_d,href:`/verify-email`,children:`Nothing arrived?`}),children:g2}):M.jsx(e3,{onDone:()=>t(!0)}):M.jsx(m2,{title:`Registration is closed`,description:`Ask an administrator for an account.`,footer:h2})}function e3({onDone:e}){let t=a4({login:``,email:``,password:``,firstName:``,lastName:``}),n=T4();return M.jsx(m2,{title:`Create an account`,footer:h2,children:M.jsxs(C2,{form:t,submit:()=>n.withAnswer(e=>yh(E_,{input:{...t.values,captcha:e}})),onDone:e,buttons:M.jsx(w2,{busy:t.busy,children:`Create account`}),children:[M.jsxs(vl,{cols:2,children:[M.jsx(Cl,{label:`First name`,autoComplete:`given-name`,autoFocus:!0,...t.text(`firstName`)}),M.jsx(Cl,{label:`Last name`,autoComplete:`family-name`,...t.text(`lastName`)})]}),M.jsx(Cl,{label:`E-mail`,type:`email`,autoComplete:`email`,required:!0,...t.text(`email`)}),M.jsx(Cl,{label:`Login`,autoComplete:`username`,autoCapitalize:`none`,required:!0,...t.text(`login`)}),M.jsx(p4,{label:`Password`,login:t.values.login,...t.text(`password`)}),n.widget]})})}async function t3(e){if(!(`PublicKeyCredential`in window&&`parseRequestOptionsFromJSON`in PublicKeyCredential))throw new mh(`Passkeys need an up-to-date browser and an https address.`);try{return(await e()).toJSON()}catch(e){let t=e instanceof DOMException?e.name:``;throw t===`NotAllowedError`?new mh(`No passkey was used: it was cancelled, or took too long.`):t===`InvalidStateError`?new mh(`This device has a passkey for your account already.`):e}}async function n3(e=!1){let{challenge:t,options:n}=bh((await yh(C_,{})).startPasskeySignIn);await yh(w_,{challenge:t,response:await t3(()=>navigator.credentials.get({publicKey:PublicKeyCredential.parseRequestOptionsFromJSON(n)})),remember:e})}var r3=()=>location.pathname+location.search;function i3(){let{providers:e,registrationOpen:t}=X(),[n,r]=S.useState(()=>new URLSearchParams(location.hash.slice(1)).get(`challenge`)),[i,a]=S.useState(!1),o=a4({login:``,password:``,provider:``});if(S.useEffect(()=>history.replaceState(history.state,``,r3()),[]),n)return M.jsx(o3,{challenge:n,remember:i,onBack:()=>r(null)});let s=e.filter(e=>!e.startUrl).map(({key:e,name:t})=>({value:e,label:t}));return M.jsxs(m2,{title:`Sign in`,footer:t&&M.jsx(es,{href:`/register`,children:`Create an account`}),children:[M.jsxs(C2,{form:o,submit:async()=>{let e={...o.values,provider:o.values.provider||null,remember:i,cookie:!0};r((await yh(x_,{input:e})).signIn?.challenge??null)},buttons:M.jsx(w2,{busy:o.busy,children:`Sign in`}),children:[s.length>0&&M.jsx(yc,{label:`Account`,data:[{value:``,label:`This site`},...s],...o.text(`provider`)}),M.jsx(Cl,{label:`Login or e-mail`,autoComplete:`username`,autoCapitalize:`none`,autoFocus:!0,required:!0,withAsterisk:!1,...o.text(`login`)}),M.jsx(tl,{label:`Password`,autoComplete:`current-password`,required:!0,withAsterisk:!1,...o.text(`password`)}),M.jsxs(pa,{justify:`space-between`,gap:`xs`,children:[M.jsx(tc,{label:`Stay signed in`,checked:i,onChange:e=>a(e.currentTarget.checked)}),M.jsx(es,{component:_d,href:`/forgot-password`,children:`Forgot your password?`})]})]}),M.jsx(gc,{label:`or`}),M.jsx(a3,{onClick:()=>void o.attempt(()=>n3(i))}),e.map(({key:e,name:t,startUrl:n})=>n&&M.jsxs(uc,{variant:`default`,component:`a`,href:`${n}?${new URLSearchParams({return:r3(),remember:String(i)}).toString()}`,children:[`Continue with `,t]},e))]})}function a3({onClick:e}){return M.jsx(uc,{variant:`default`,leftSection:M.jsx(n2,{size:18,"aria-hidden":!0}),onClick:e,children:`Use a passkey`})}function o3({challenge:e,remember:t,onBack:n}){let r=a4({code:``});return M.jsxs(m2,{title:`One more step`,description:`Enter the code from your authenticator app, or one of your recovery codes.`,footer:M.jsx(es,{component:`button`,onClick:n,children:`Back to sign-in`}),children:[M.jsx(C2,{form:r,submit:()=>yh(S_,{challenge:e,...r.values}),buttons:M.jsx(w2,{busy:r.busy,children:`Continue`}),children:M.jsx(Cl,{label:`Code`,autoComplete:`one-time-code`,autoFocus:!0,required:!0,withAsterisk:!1,...r.text(`code`)})}),M.jsx(gc,{label:`or`}),M.jsx(a3,{onClick:()=>void r.attempt(()=>n3(t))})]})}var s3=`modulepreload`,c3=function(e){return`/`+e},l3={},Z={},u3=function(e){return e.pathname.endsWith(`.css`)},d3=function(e,t,n){if(t in e)return e[t];let r=n();if(!r){e[t]=void 0;return}let i=r.then(()=>{e[t]=void 0},n=>{throw delete e[t],n});return e[t]=i,i},f3=function(e,t,n){let r=Promise.resolve();if(t&&t.length>0){let e,i=document.querySelector(`meta[property=csp-nonce]`),a=i?.nonce||i?.getAttribute(`nonce`);r=function(e){return Promise.all(e.map(e=>Promise.resolve(e).then(e=>({status:`fulfilled`,value:e}),e=>({status:`rejected`,reason:e}))))}(t.map(t=>{var r;t=c3(t,n);let i=(r=t,import.meta.resolve?new URL(import.meta.resolve(r)):new URL(r,import.meta.url)),o=u3(i);return d3(l3,i.href,()=>{if(e===void 0){e={all:new Set,styles:new Set};let t=document.getElementsByTagName(`link`);for(let n=t.length-1;n>=0;n--){let r=t[n];e.all.add(r.href),r.rel===`stylesheet`&&e.styles.add(r.href)}}let t=o?e.styles:e.all,n=o?Z[i.href]:void 0;if(!n&&t.has(i.href))return;let r=document.createElement(`link`);if(r.rel=o?`stylesheet`:s3,o||(r.as=`script`),r.crossOrigin=``,r.href=i.href,a&&r.setAttribute(`nonce`,a),n&&delete Z[i.href],n?.isConnected?n.replaceWith(r):document.head.appendChild(r),o)return new Promise((e,t)=>{let n=a=>{r.removeEventListener(`load`,n),r.removeEventListener(`error`,n),a.type===`error`?(Z[i.href]=r,t(Error(`Unable to preload CSS for ${i}`))):e(a)};r.addEventListener(`load`,n),r.addEventListener(`error`,n)})})}).filter(e=>e!==void 0))}function i(e){let t=new Event(`vite:preloadError`,{cancelable:!0});if(t.payload=e,window.dispatchEvent(t),!t.defaultPrevented)throw e}return r.then(t=>{for(let e of t||[])e.status===`rejected`&&i(e.reason);return e().catch(i)})},p3=S.lazy(()=>f3(()=>import(`./Shell-Cqq9fci-.js`),[])),m3={defaultProps:{inputWrapperOrder:[`label`,`input`,`error`,`description`]}},h3={transitionProps:{duration:0}},g3={fontFamily:`"Inter Variable", system-ui, sans-serif`,primaryColor:`indigo`,primaryShade:8,defaultRadius:`md`,respectReducedMotion:!0,cursorType:`pointer`,headings:{fontWeight:`650`,sizes:{h1:{fontSize:`1.6rem`},h2:{fontSize:`1.05rem`},h3:{fontSize:`0.95rem`}}},components:{InputWrapper:m3,Anchor:{defaultProps:{inherit:!0}},Badge:{defaultProps:{variant:`light`,tt:`none`,radius:`sm`,fw:600}},Menu:{defaultProps:{...h3,withinPortal:!1,withInitialFocusPlaceholder:!1,position:`bottom-end`,shadow:`md`}},Select:{defaultProps:{comboboxProps:{withinPortal:!1,floatingStrategy:`fixed`,shadow:`md`,keepMounted:!1,position:`bottom-start`}}},Tooltip:{defaultProps:{...h3,multiline:!0,maw:300,withinPortal:!1,floatingStrategy:`fixed`}}}},_3=()=>({variables:{},light:{"--mantine-color-dimmed":`#5a626b`,"--mantine-color-placeholder":`#69717a`,"--mantine-color-error":`#c22525`,"--mantine-color-red-filled":`#c92a2a`,"--mantine-color-red-filled-hover":`#b02525`,"--mantine-color-indigo-light-color":`#2b3fa3`,"--mantine-color-red-light-color":`#a61e1e`,"--mantine-color-green-light-color":`#1b6b2d`,"--mantine-color-yellow-light-color":`#7a4a00`,"--canvas":`#f6f7f9`,"--line":`#e2e5e9`},dark:{"--mantine-color-dimmed":`#a9adb3`,"--mantine-color-placeholder":`#9a9ea5`,"--mantine-color-error":`#ff8787`,"--mantine-color-anchor":`#91a7ff`,"--mantine-color-red-filled":`#c92a2a`,"--mantine-color-red-filled-hover":`#b02525`,"--canvas":`#1a1a1b`,"--line":`#3b3b3d`}});ha(q.styleNonce);var v3=document.getElementById(`console`);v3&&au.createRoot(v3).render(M.jsx(bn,{theme:g3,cssVariablesResolver:_3,defaultColorScheme:`auto`,getStyleNonce:()=>q.styleNonce,children:M.jsx(function(){let[e]=ud(),t=Ch(e_,{}),n=Ch(Eg,{}),r=X(),i=t.data?.viewer;return S.useEffect(()=>{let e=()=>void(document.hidden||Sh());return document.addEventListener(`visibilitychange`,e),()=>document.removeEventListener(`visibilitychange`,e)},[]),M.jsxs(J,{value:n.data?{...n.data.systemSettings,providers:n.data.providers??[]}:r,children:[M.jsx(f2,{children:M.jsx(S.Suspense,{fallback:M.jsx(a2,{}),children:t.loading||n.loading?M.jsx(a2,{}):i?q.problem&&e.startsWith(`/auth/`)?M.jsx(_2,{}):M.jsxs(yd,{children:[M.jsx(gd,{path:`/verify-email`,component:y4}),M.jsx(gd,{path:`/reset-password`,component:b4}),!i.user&&M.jsx(gd,{path:`/register`,component:E4}),!i.user&&M.jsx(gd,{path:`/forgot-password`,component:v4}),!i.user&&M.jsx(gd,{component:i3}),i.user?.mustChangePassword&&M.jsx(gd,{component:h4}),M.jsx(gd,{children:i.user&&M.jsx(Y,{value:{...i,user:i.user},children:M.jsx(p3,{},i.user.id)})})]}):M.jsx(m2,{title:`Not available`,children:M.jsx(s2,{failure:t.failure})})})}),M.jsx(S2,{})]})},{})}));export{d_ as $,c as $i,tg as $n,uc as $r,av as $t,u2 as A,rt as Ai,wv as An,rh as Ar,l1 as At,iy as B,ce as Bi,a0 as Bn,bd as Br,b1 as Bt,p2 as C,sn as Ci,y1 as Cn,mh as Cr,l_ as Ct,s2 as D,_t as Di,c0 as Dn,gh as Dr,gg as Dt,f2 as E,vt as Ei,oy as En,vh as Er,r_ as Et,Cy as F,pe as Fi,vv as Fn,oh as Fr,cy as Ft,i0 as G,ee as Gi,b0 as Gn,nu as Gr,o_ as Gt,ny as H,oe as Hi,ug as Hn,yd as Hr,yg as Ht,Tv as I,ue as Ii,dg as In,ah as Ir,xy as It,dy as J,w as Ji,sg as Jn,vl as Jr,ng as Jt,ly as K,E as Ki,sy as Kn,Cl as Kr,m0 as Kt,Th as L,de as Li,og as Ln,dh as Lr,Sy as Lt,Ey as M,O as Mi,l0 as Mn,uh as Mr,p1 as Mt,X as N,ge as Ni,u0 as Nn,ch as Nr,ov as Nt,a2 as O,ct as Oi,xg as On,sh as Or,c1 as Ot,wy as P,me as Pi,Cg as Pn,ph as Pr,m1 as Pt,m_ as Q,g as Qi,cv as Qn,fc as Qr,mg as Qt,u_ as R,fe as Ri,yy as Rn,lh as Rr,S1 as Rt,v2 as S,N as Si,E1 as Sn,wh as Sr,c_ as St,o2 as T,ht as Ti,T0 as Tn,yh as Tr,t_ as Tt,ty as U,ae as Ui,hy as Un,ud as Ur,d1 as Ut,Eh as V,se as Vi,_y as Vn,gd as Vr,x1 as Vt,s_ as W,D as Wi,E0 as Wn,xu as Wr,u1 as Wt,rv as X,C as Xi,fg as Xn,tl as Xr,n0 as Xt,fy as Y,T as Yi,hg as Yn,ul as Yr,_1 as Yt,p_ as Z,x as Zi,sv as Zn,yc as Zr,Tg as Zt,T2 as _,ei as _i,by as _n,y_ as _r,y0 as _t,m4 as a,es as ai,d0 as an,t0 as ar,h1 as at,x2 as b,P as bi,hv as bn,Sh as br,fv as bt,o4 as c,go as ci,x0 as cn,mv as cr,_0 as ct,l4 as d,pa as di,Ev as dn,Sv as dr,gv as dt,tc as ei,f1 as en,ry as er,h_ as et,c4 as f,la as fi,iv as fn,rg as fr,eg as ft,t4 as g,L as gi,_g as gn,b_ as gr,r0 as gt,E2 as h,ci as hi,ay as hn,v_ as hr,w0 as ht,p4 as i,ns as ii,a_ as in,nv as ir,pg as it,c2 as j,ve as ji,i_ as jn,ih as jr,Cv as jt,d2 as k,it as ki,wg as kn,fh as kr,s1 as kt,u4 as l,po as li,vy as ln,ag as lr,Sg as lt,e4 as m,hi as mi,ev as mn,dv as mr,tv as mt,t3 as n,os as ni,bv as nn,g1 as nr,o0 as nt,d4 as o,wo as oi,f0 as on,v0 as or,S0 as ot,a4 as p,ia as pi,xv as pn,uv as pr,v1 as pt,uy as q,te as qi,py as qn,Sl as qr,h0 as qt,n3 as r,rs as ri,lv as rn,C0 as rr,gy as rt,f4 as s,yo as si,p0 as sn,pv as sr,e0 as st,a3 as t,gs as ti,ig as tn,bg as tr,f_ as tt,s4 as u,ga as ui,g0 as un,_v as ur,ey as ut,C2 as v,I as vi,vg as vn,__ as vr,cg as vt,l2 as w,St as wi,G as wn,bh as wr,n_ as wt,b2 as x,xn as xi,T1 as xn,Ch as xr,w1 as xt,w2 as y,Er as yi,lg as yn,g_ as yr,yv as yt,C1 as z,le as zi,my as zn,_d as zr,s0 as zt};